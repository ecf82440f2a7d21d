/* The output formats by name and by file ending. */
#pragma once

#include "cli/command.h"

/* The format that --to calls `name`, or TO_NOTHING. */
OutputFormat output_format_named(const char *name);

/* The format that a file's ending stands for, or TO_NOTHING. */
OutputFormat output_format_of_path(const char *path);

const char *output_format_name(OutputFormat format);

/* True of a format in which one result cannot follow another. */
bool output_format_holds_one(OutputFormat format);

bool command_writes(const Command *command, OutputFormat format);

/* Appends the names of a command's formats, separated by commas. */
void list_output_formats(const Command *command, Text *names);
