"""A file or a folder for each command. Its function of the same name is the command."""
