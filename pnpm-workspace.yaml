packages:
  - packages/*
  - tools/*

# Hoisting would hide a dependency that a package forgot to declare.
hoist: false
