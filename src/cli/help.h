/* The text of --help, made from the tables of commands and options. */
#pragma once

#include "cli/command.h"

void write_overview(Text *text);
void write_command_help(Text *text, const Command *command);

/* An option's help, with the formats that it takes under this command. */
void describe_option(Text *text, const Command *command, const Option *option);
