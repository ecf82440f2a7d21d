#include "solve/routes.h"

#include "solve/double.h"
#include "solve/gadget.h"
#include "solve/perfect.h"

static bool has_equal_costs(const Network *network, int32_t tube_count)
{
    for (int32_t tube = 1; tube < tube_count; tube++) {
        if (network->costs[tube] != network->costs[0]) {
            return false;
        }
    }
    return true;
}

static bool has_caps_within(const Network *network, int32_t most)
{
    for (int32_t tube = 0; tube < network->tube_count; tube++) {
        if (network->caps[tube] > most) {
            return false;
        }
    }
    return true;
}

static bool is_cubic(const Network *network)
{
    return network->max_degree == 3 && 2 * network->tube_count == 3 * network->junction_count;
}

static threading_status route_paper(const Network *network, const Workspace *work, int32_t *extra)
{
    const Options *options = work->options;
    if (options->max_passes == 2 && !options->perfect && has_caps_within(network, 2)) {
        return double_by_algorithm_2(network, work, extra);
    }
    GadgetPlan plan;
    TRY(gadget_plan(network, options->perfect, work->arena, &plan));
    return gadget_cheapest(&plan, work, extra);
}

static threading_status find_any_perfect(const Network *network, const Workspace *work, int32_t *extra)
{
    if (is_cubic(network)) {
        return perfect_cubic(network, false, work, extra);
    }
    PerfectOutcome outcome = PERFECT_NONE;
    TRY(perfect_search(network, work->arena, extra, &outcome));
    if (outcome != PERFECT_UNDECIDED) {
        return outcome == PERFECT_FOUND ? THREADING_OK : THREADING_INFEASIBLE;
    }
    GadgetPlan plan;
    TRY(gadget_plan(network, true, work->arena, &plan));
    return gadget_complete(&plan, work, extra);
}

threading_status route_network(const Network *network, const Workspace *work, int32_t *extra)
{
    if (work->options->method == THREADING_METHOD_PAPER) {
        return route_paper(network, work, extra);
    }
    if (has_equal_costs(network, network->tube_count)) {
        threading_status status = find_any_perfect(network, work, extra);
        if (status != THREADING_INFEASIBLE || work->options->perfect) {
            return status;
        }
    }
    if (has_caps_within(network, 2) && !work->options->perfect) {
        return double_by_slots(network, work, extra);
    }
    return route_paper(network, work, extra);
}
