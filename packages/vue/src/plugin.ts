import { peerPlugin, type PluginLoader } from "@linted/core";

export const PEERS: Readonly<Record<string, string>> = { "eslint-plugin-vue": "10", "vue-eslint-parser": "10" };

export const loadPlugin: PluginLoader = peerPlugin(import.meta.url, "eslint-plugin-vue");
