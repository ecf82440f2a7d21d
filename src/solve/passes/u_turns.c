#include "solve/passes/u_turns.h"

#include "core/least.h"

typedef struct {
    const Network *network;
    int32_t *bridges; /* by junction: those that end there, each of which takes an extra pass */
    int32_t *relayed; /* by junction: the most extra passes that may come in by one tube and have to go on */
    int32_t *queue;
    bool *is_queued;
} Pressure;

/* The most extra passes that the junction at `end` may gain from sending into that tube. */
static int32_t most_sent(const Pressure *pressure, int32_t end)
{
    const Network *network = pressure->network;
    int32_t junction = network->ends[end];
    int32_t own =
        network_tokens(network, junction) - pressure->bridges[junction] + network->is_bridge[end / 2];
    return least(greatest(own, pressure->relayed[junction]), network->caps[end / 2] - 1);
}

static void spread(Pressure *pressure)
{
    const Network *network = pressure->network;
    int32_t size = network->junction_count;
    for (int32_t head = 0, count = size; count > 0; head = head + 1 == size ? 0 : head + 1, count--) {
        int32_t junction = pressure->queue[head];
        FOR_ENDS_AT (end, network, junction) {
            int32_t other = network->ends[end ^ 1];
            int32_t relayed = most_sent(pressure, end) - network_tokens(network, other);
            if (relayed > pressure->relayed[other] && other != junction) {
                pressure->relayed[other] = relayed;
                if (!pressure->is_queued[other]) {
                    pressure->is_queued[other] = true;
                    pressure->queue[(head + count++) % size] = other;
                }
            }
        }
        pressure->is_queued[junction] = false;
    }
}

threading_status u_turns_find(const Network *network, Arena *scratch, bool *is_guarded)
{
    int32_t count = network->junction_count;
    ArenaMark mark = arena_mark(scratch);
    Pressure pressure = {network, NEW_ZEROED(scratch, int32_t, count), NEW_ZEROED(scratch, int32_t, count),
                         NEW(scratch, int32_t, count), NEW(scratch, bool, count)};
    TRY(arena_status(scratch));
    for (int32_t junction = 0; junction < count; junction++) {
        pressure.queue[junction] = junction;
        pressure.is_queued[junction] = true;
    }
    for (int32_t end = 0; end < 2 * network->tube_count; end++) {
        pressure.bridges[network->ends[end]] += network->is_bridge[end / 2];
    }
    spread(&pressure);
    for (int32_t end = 0; end < 2 * network->tube_count; end++) {
        int32_t junction = network->ends[end];
        int32_t tube = end / 2;
        int32_t others = pressure.bridges[junction] - network->is_bridge[tube];
        /* In a tube of no length, a U-turn that serves nothing costs nothing either. */
        int32_t most = network->costs[tube] == 0 ? network->caps[tube] - 1 : most_sent(&pressure, end ^ 1);
        is_guarded[end] =
            most >= network_tokens(network, junction) + others + 2 && junction != network->ends[end ^ 1];
    }
    arena_release(scratch, mark);
    return THREADING_OK;
}

bool makes_u_turn(const Network *network, const int32_t *extra)
{
    for (int32_t junction = 0; junction < network->junction_count; junction++) {
        int64_t sum = 0;
        int64_t most = 0;
        FOR_ENDS_AT (end, network, junction) {
            sum += 1 + extra[end / 2];
            most = greatest(most, 1 + extra[end / 2]);
        }
        if (2 * most > sum) {
            return true;
        }
    }
    return false;
}
