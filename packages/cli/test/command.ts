export * from "@linted/testkit";
