"""Read and write case files, their duty files and the examples."""
