#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier): the C library's switch for CPU sets */
#include "cli/machine.h"

#include <fcntl.h>
#include <sched.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <time.h>
#include <unistd.h>

int32_t machine_cores(void)
{
    cpu_set_t allowed;
    long cores = sched_getaffinity(0, sizeof allowed, &allowed) == 0 ? CPU_COUNT(&allowed)
                                                                     : sysconf(_SC_NPROCESSORS_ONLN);
    return cores < 1 ? 1 : (int32_t)cores;
}

/* 0 if there is no limit. */
static uint64_t container_memory(void)
{
    char digits[32] = {0};
    int file = open("/sys/fs/cgroup/memory.max", O_RDONLY);
    if (file < 0) {
        return 0;
    }
    ssize_t size = read(file, digits, sizeof digits - 1);
    close(file);
    return size > 0 ? strtoull(digits, NULL, 10) : 0;
}

/* As `ulimit -v` sets it. 0 if there is no limit. */
static uint64_t address_space(void)
{
    struct rlimit limit;
    return getrlimit(RLIMIT_AS, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY ? limit.rlim_cur : 0;
}

static uint64_t tighter(uint64_t a, uint64_t b)
{
    return a == 0 || (b > 0 && b < a) ? b : a;
}

uint64_t machine_memory(void)
{
    long pages = sysconf(_SC_PHYS_PAGES);
    uint64_t physical = pages > 0 ? (uint64_t)pages * (uint64_t)sysconf(_SC_PAGESIZE) : 0;
    return tighter(physical, tighter(container_memory(), address_space()));
}

static double seconds_on(clockid_t clock)
{
    struct timespec now;
    clock_gettime(clock, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

double machine_clock(void)
{
    return seconds_on(CLOCK_MONOTONIC);
}

double machine_rough_clock(void)
{
    return seconds_on(CLOCK_MONOTONIC_COARSE);
}
