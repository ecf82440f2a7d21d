#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier): the C library's switch for CPU sets */
#include "cli/machine.h"

#include <pthread.h>
#include <sched.h>
#include <sys/resource.h>
#include <time.h>
#include <unistd.h>

#include "cli/control_groups.h"
#include "core/clock.h"

#ifdef HAVE_CLOCK_MONOTONIC_COARSE
static const clockid_t rough_clock = CLOCK_MONOTONIC_COARSE;
#else
static const clockid_t rough_clock = CLOCK_MONOTONIC;
#endif

/* As `taskset` and CPU sets have it. 0 if unknown. */
#ifdef HAVE_SCHED_GETAFFINITY
static uint64_t allowed_cores(void)
{
    cpu_set_t allowed;
    return sched_getaffinity(0, sizeof allowed, &allowed) == 0 ? CPU_COUNT(&allowed) : 0;
}
#else
static uint64_t allowed_cores(void)
{
    return 0;
}
#endif

#ifdef HAVE_MALLOC_TRIM
#include <malloc.h>

/* Smaller blocks come from a thread's heap, whose end is given back only once as much of it is free. */
static void keep_up_to(int bytes)
{
    mallopt(M_MMAP_THRESHOLD, bytes);
    mallopt(M_TRIM_THRESHOLD, bytes);
}

void machine_keep_memory(void)
{
    keep_up_to(1 << 25);
}

void machine_return_memory(void)
{
    keep_up_to(1 << 18);
    malloc_trim(0);
}
#else
void machine_keep_memory(void)
{
}
void machine_return_memory(void)
{
}
#endif

static uint64_t configured(int name)
{
    long value = sysconf(name);
    return value > 0 ? (uint64_t)value : 0;
}

/* As `ulimit -v` sets it. 0 if there is no limit. */
static uint64_t address_space(void)
{
    struct rlimit limit;
    return getrlimit(RLIMIT_AS, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY ? limit.rlim_cur : 0;
}

static GroupLimits limits;
static pthread_once_t limits_are_found = PTHREAD_ONCE_INIT;

static void find_limits(void)
{
    limits = control_group_limits("");
    uint64_t cores = allowed_cores();
    uint64_t physical = configured(_SC_PHYS_PAGES) * configured(_SC_PAGESIZE);
    limits.cores = tighter_limit(limits.cores, cores > 0 ? cores : configured(_SC_NPROCESSORS_ONLN));
    limits.memory = tighter_limit(limits.memory, tighter_limit(physical, address_space()));
}

int32_t machine_cores(void)
{
    pthread_once(&limits_are_found, find_limits);
    return limits.cores < 1 || limits.cores > INT32_MAX ? 1 : (int32_t)limits.cores;
}

uint64_t machine_memory(void)
{
    pthread_once(&limits_are_found, find_limits);
    return limits.memory;
}

double machine_rough_clock(void)
{
    return seconds_on(rough_clock);
}
