/* Arrays that grow on the heap. A zeroed list is empty; its owner calls free() on `items`. */
#pragma once

#include <stddef.h>

#include "core/error.h"

#define LIST(type)                                                                                           \
    struct {                                                                                                 \
        type *items; /* NOLINT(bugprone-macro-parentheses): a type */                                        \
        size_t count, capacity;                                                                              \
    }

/* Makes room for `needed` items in the array that `*pointer` points to. On failure it is left as it was. */
threading_status array_reserve(void *pointer, size_t *capacity, size_t needed, size_t item_size);

#define LIST_RESERVE(list, needed)                                                                           \
    ((size_t)(needed) <= (list)->capacity                                                                    \
         ? THREADING_OK                                                                                      \
         : array_reserve(&(list)->items, &(list)->capacity, (size_t)(needed), sizeof *(list)->items))

/* Appends an item and yields a status: `TRY(LIST_PUSH(&pairs, (Pair){u, v}));` */
#define LIST_PUSH(list, ...)                                                                                 \
    (LIST_RESERVE(list, (list)->count + 1) != THREADING_OK                                                   \
         ? THREADING_NO_MEMORY                                                                               \
         : ((list)->items[(list)->count++] = (__VA_ARGS__), THREADING_OK))
