/*
 * Where results go: standard output, or the file of -o. A regular file is written under another name and
 * renamed when it is whole; a signal or a failure on the way removes it.
 */
#pragma once

#include <sys/stat.h>

#include "core/text.h"

/* `path` is NULL or "-" for standard output. */
threading_status output_open(const char *path, Error *error);

/* True if results would replace this file, or grow it while it is read. */
bool output_overwrites(const struct stat *file);

/* True if results and messages end up in one place, so that their order can be seen. */
bool output_shares_console(void);

/* True if output_close() can still take everything back, and if it would replace an older file. */
bool output_is_pending(void);
bool output_replaces_file(void);

bool output_is_empty(void);

/* Ends the program if it fails: quietly for a closed pipe, else with a message and status 2. */
void output_write(const Text *text);

/* Puts the file in its place, or without `keep` leaves all as it was. */
threading_status output_close(bool keep, Error *error);

/* Leaves all as it was, and ends the program at once, whatever other threads are doing or waiting for. */
_Noreturn void output_abort(int exit_status);
