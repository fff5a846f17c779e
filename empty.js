// Empty on purpose: it lets `import "typed-object-entries"` run.
