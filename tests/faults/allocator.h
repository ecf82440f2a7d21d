/* A malloc that fails on demand and counts what is not freed. It wraps glibc's. */
#pragma once

/* Makes allocation number `count`, from now and from 1, fail. 0 lets all succeed. */
void fail_allocation(long count);

long allocations_since_then(void);
long allocations_not_freed(void);
