/*
 * The matcher's state. A node is a vertex or a blossom: an odd ring of nodes, joined by moves with no slack.
 * Nodes that are in no blossom are on top, and only those are in trees.
 *
 * A tree grows from a node whose demand is not met. As time passes, the dual of each of its nodes changes at
 * the rate of that node's label, +1 or -1, which keeps the tree's own moves without slack. Duals are stored
 * as they would be at time 0, so time passes at no cost.
 */
#pragma once

#include "core/arena.h"
#include "core/heap.h"
#include "core/options.h"
#include "matching/problem.h"
#include "matching/proof.h"

enum {
    NO_NODE = -1,
    SCAN_PIECE = 32
};

#define NEVER INT64_MAX

typedef struct {
    int64_t cost; /* doubled, so that duals stay whole */
    int64_t due;  /* when it is next looked at, or NEVER */
    Port ports[2];
    int32_t room[2]; /* for more uses, and for fewer */
} Edge;

/* When a node is scanned. Small trees go first, so that trees meet half way, and none takes all. */
typedef enum {
    SOON,
    LATE
} Turn;

typedef struct {
    bool needs_scan;
    bool is_queued[2]; /* by turn */
} Wait;

/* How far the scan of a vertex with more than SCAN_PIECE edges has come. */
typedef struct {
    int32_t place, left;
} Cursor;

typedef struct {
    int32_t edge, neighbour;
} End;

typedef struct {
    int64_t dual;           /* of a vertex, its price; of a blossom, its value plus its `floor` */
    int64_t offset;         /* of a vertex in blossoms: all their values, less the `dual` of the top one */
    int32_t top;            /* of a vertex: the node on top that holds it */
    Move base;              /* of a blossom: the one move across its border that gains from its value */
    int32_t label;          /* 0 outside the trees */
    int32_t tree;           /* a vertex of the root */
    Move link;              /* to its parent; inside a blossom, to the next node of the ring */
    int32_t child;          /* any one */
    int32_t next, previous; /* its siblings, in a circle; inside a blossom `next` follows the ring */
    int32_t shortfall;      /* of a vertex: its demand less its uses, which lag inside a blossom */
    int32_t next_member;    /* of a vertex in a blossom */
    int32_t degree;         /* the ends of edges at all its vertices */
    Wait wait;
    bool is_marked;
} Node;

/*
 * A new blossom takes over the number of the largest blossom in its ring, the heir, whose vertices then need
 * no change. The heir gets a new number until the blossom opens again.
 */
typedef struct {
    int64_t floor;
    int32_t first; /* the node of the ring that its uses, which lag, have as the base */
    int32_t heir;  /* or NO_NODE */
    int32_t first_member, last_member;
} Blossom;

typedef struct {
    int32_t *items;
    int32_t capacity, head, count;
} Queue;

/* The `detail` of an entry in the heap, whose key is a time. */
typedef enum {
    EDGE_IS_DUE,
    BLOSSOM_IS_SPENT,
    ROOT_MAY_START
} EventKind;

/* A tree's effort is the degrees of the nodes that it has taken since it last augmented. */
typedef struct {
    int64_t *of_tree;
    int64_t total;
    int64_t most;   /* a tree gives up beyond this */
    int64_t wasted; /* by trees that gave up, since the most was last raised */
} Effort;

typedef struct {
    int32_t vertex_count, edge_count;
    Edge *edges;
    int32_t *first_end; /* by vertex, and one more: where its ends begin */
    End *ends;
    Node *nodes;       /* the vertices, then the blossoms */
    Blossom *blossoms; /* by node, less `vertex_count` */
    int32_t node_count, unused_node;

    int64_t now;
    Queue tight;      /* edges that are due now */
    Queue waiting[2]; /* by turn: nodes whose edges may be due sooner than they say */
    Cursor *cursors;  /* by vertex */
    Heap events;
    int32_t event_capacity;
    int32_t until_poll; /* events */

    int32_t tree_count; /* with the roots that wait to start */
    Effort effort;
    int64_t hub_degree; /* a vertex with more edges joins no tree, and takes whatever is sent to it */

    int32_t *ring; /* scratch for one ring: its nodes, and the move from each to the next */
    Move *links;
    Arena *arena;
} Forest;

static inline bool is_blossom(const Forest *forest, int32_t node)
{
    return node >= forest->vertex_count;
}

static inline Blossom *blossom_of(const Forest *forest, int32_t node)
{
    return &forest->blossoms[node - forest->vertex_count];
}

static inline Port move_port(const Forest *forest, Move move)
{
    return forest->edges[move_edge(move)].ports[move_side(move)];
}

/* The node on top at the end that the move is seen from. */
static inline int32_t move_node(const Forest *forest, Move move)
{
    return forest->nodes[port_vertex(move_port(forest, move))].top;
}

/* What the move adds to the count of that end's vertex: +1 or -1. */
static inline int32_t move_effect(const Forest *forest, Move move)
{
    return port_sign(move_port(forest, move) ^ move_removes(move));
}

static inline int32_t move_room(const Forest *forest, Move move)
{
    return forest->edges[move_edge(move)].room[move_removes(move)];
}

static inline void move_make(Forest *forest, Move move, int32_t times)
{
    Edge *edge = &forest->edges[move_edge(move)];
    edge->room[move_removes(move)] -= times;
    edge->room[!move_removes(move)] += times;
    forest->nodes[port_vertex(edge->ports[0])].shortfall -= times * port_sign(edge->ports[0] ^ (move & 1));
    forest->nodes[port_vertex(edge->ports[1])].shortfall -= times * port_sign(edge->ports[1] ^ (move & 1));
}

static inline int32_t parent_of(const Forest *forest, int32_t node)
{
    Move link = forest->nodes[node].link;
    return link == NO_MOVE ? NO_NODE : move_node(forest, move_across(link));
}

static inline void set_label(Forest *forest, int32_t node, int32_t label)
{
    Node *self = &forest->nodes[node];
    self->dual += (self->label - label) * forest->now;
    self->label = label;
}

static inline int64_t blossom_value(const Forest *forest, int32_t node)
{
    return forest->nodes[node].dual + forest->nodes[node].label * forest->now -
           blossom_of(forest, node)->floor;
}

static inline void queue_push(Queue *queue, int32_t item)
{
    int32_t place = queue->head + queue->count++;
    queue->items[place < queue->capacity ? place : place - queue->capacity] = item;
}

static inline int32_t queue_pop(Queue *queue)
{
    int32_t item = queue->items[queue->head];
    queue->head = queue->head + 1 < queue->capacity ? queue->head + 1 : 0;
    queue->count--;
    return item;
}

static inline void await_turn(Forest *forest, int32_t node, Turn turn)
{
    Wait *wait = &forest->nodes[node].wait;
    if (!wait->is_queued[turn]) {
        wait->is_queued[turn] = true;
        queue_push(&forest->waiting[turn], node);
    }
}

/* Has the node's edges looked at before time passes. */
static inline void await_scan(Forest *forest, int32_t node, Turn turn)
{
    forest->nodes[node].wait.needs_scan = true;
    await_turn(forest, node, turn);
}

/* warm_start.c */

/* Chooses better prices, and uses to go with them, before the first tree. It only saves time. */
threading_status forest_warm_up(Forest *forest, const Options *options);

/* events.c */

/* If memory is short the event is lost, and the arena says so. */
void events_add(Forest *forest, int64_t time, EventKind kind, int32_t item);
void events_recheck(Forest *forest, int32_t edge);
/* Handles events until it is time to poll. Returns false if there are trees, but nothing more can happen to
 * them. */
bool events_run(Forest *forest);
/* Forgets all events and sets the time to 0, once the last tree is gone. */
void events_clear(Forest *forest);

/* trees.c */

/* Starts a tree at the vertex's top node if that is in none and lacks something. */
void tree_plant(Forest *forest, int32_t vertex);
/* Acts on a move without slack that is seen from a tree: grows, shrinks or augments. */
void tree_follow(Forest *forest, Move move);
/* Lets trees grow four times as large. */
void trees_raise_effort(Forest *forest);
/* Adds the node that `move` leads to, as a child of the one that it is seen from. */
void tree_grow(Forest *forest, Move move);
void tree_attach(Forest *forest, int32_t node, int32_t parent);
void tree_detach(Forest *forest, int32_t node, int32_t parent);

/* blossoms.c */

/* Shrinks the ring that `move` closes in one tree, whose highest node is `fork`. */
void blossom_shrink(Forest *forest, Move move, int32_t fork);
/* Opens a blossom with label -1 and value 0, and keeps the tree's way through it. */
void blossom_expand(Forest *forest, int32_t node);
/* Opens every blossom, which brings the uses up to date, and lists those of positive value in `proof`. */
void blossoms_unfold(Forest *forest, MatchProof *proof);
