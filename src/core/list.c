#include "core/list.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

threading_status array_reserve(void *pointer, size_t *capacity, size_t needed, size_t item_size)
{
    if (needed <= *capacity) {
        return THREADING_OK;
    }
    size_t room = *capacity < 8 ? 16 : 2 * *capacity;
    room = room < needed ? needed : room;
    if (room > PTRDIFF_MAX / item_size) {
        return THREADING_NO_MEMORY;
    }
    void *items = NULL;
    memcpy(&items, pointer, sizeof items);
    items = realloc(items, room * item_size);
    if (items == NULL) {
        return THREADING_NO_MEMORY;
    }
    memcpy(pointer, &items, sizeof items);
    *capacity = room;
    return THREADING_OK;
}
