packages:
  - packages/*
  - test/testkit

# Hoisting would hide a dependency that a package forgot to declare.
hoist: false
