"""One module for each workload; see harness/__init__.py."""
