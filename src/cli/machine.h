/* What this process has to work with. Finding its cores and memory takes longer than solving a small graph.
 */
#pragma once

#include <stdint.h>

/* The cores that it may run on, and has the quota of CPU time to keep busy. */
int32_t machine_cores(void);

/* In bytes: the least of the machine's, its container's and this process's address space. 0 if unknown. */
uint64_t machine_memory(void);

/* Has the C library keep freed memory: each stage frees what the next needs, and fresh pages are slow. */
void machine_keep_memory(void);

/* Gives freed memory back to the system, now and from now on, since other threads need it. */
void machine_return_memory(void);

/* As seconds_now() to within some milliseconds, and cheap enough to ask for every graph of a sweep. */
double machine_rough_clock(void);
