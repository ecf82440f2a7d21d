/* The table of commands, in the order of `thread --help`. */
#include "cli/command.h"

extern const Command solve_command;
extern const Command verify_command;
extern const Command gadget_command;
extern const Command shape_command;

/* clang-format off */
const Command *const commands[] = {
    &solve_command,
    &verify_command,
    &gadget_command,
    &shape_command,

    NULL,
};
/* clang-format on */
