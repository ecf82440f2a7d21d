/* The table of commands, in the order of `thread --help`. */
#include "cli/command.h"

extern const Command solve_command;

const Command *const commands[] = {
    &solve_command,

    NULL,
};
