import { peerPlugin, type PluginLoader } from "@linted/core";

export const PLUGIN = "@eslint/markdown";

export const stockPlugin: PluginLoader = peerPlugin(import.meta.url, PLUGIN);
