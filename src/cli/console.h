/* Standard error: messages, and on a terminal a line of progress. Safe on several threads at once. */
#pragma once

#include "core/options.h"
#include "core/text.h"

/* Appends "thread: MESSAGE" as a line that is safe to show. */
void write_message(Text *text, const char *message);

/* Shows a message at once. */
__attribute__((format(printf, 1, 2))) void console_say(const char *format, ...);

/* Shows lines that are safe already. */
void console_write(const Text *lines);

/* Keep the line of progress out of the way of whatever is written between the two. */
void console_hold(void);
void console_release(void);

/* Wipes the line of progress. Safe in a signal handler. */
void console_wipe(void);

/* Shows progress from now on, if a person is there to see it. */
void progress_start(void);
void progress_stop(void);

threading_progress progress_set_phase;
void progress_set_count(int64_t graphs_done);
