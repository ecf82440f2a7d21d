/*
 * An edge is the sum of its two vertices, and a graph has n less its rank components. Element 2i + c is
 * alternative c of entry i. Both alternatives of a crossing span v + w + x + y, so those sums are always
 * there, and its elements are v + w and v + y. Sought: the most independent elements, one an entry at most.
 */
#include "support/matroids.h"

#include "support/unit.h"

enum {
    ELEMENTS = 2 * ORACLE_ENTRIES,
    VERTEX_WORDS = ORACLE_VERTICES / 64,
    WORDS = VERTEX_WORDS + ELEMENTS / 64,
};

/* A bit for each vertex, and then one for each element that was added into it. */
typedef struct {
    uint64_t words[WORDS];
} Vector;

typedef struct {
    Vector rows[ORACLE_VERTICES]; /* by lowest vertex, or zero */
    int32_t rank;
} Basis;

static void toggle(Vector *vector, int32_t bit)
{
    vector->words[bit / 64] ^= (uint64_t)1 << bit % 64;
}

static bool has(const Vector *vector, int32_t bit)
{
    return vector->words[bit / 64] >> bit % 64 & 1;
}

/* Subtracts rows. Returns the lowest vertex that stays, or -1 if the basis spans the vector. */
static int32_t reduce(const Basis *basis, Vector *vector)
{
    for (int32_t vertex = 0; vertex < ORACLE_VERTICES; vertex++) {
        if (has(vector, vertex) && !has(&basis->rows[vertex], vertex)) {
            return vertex;
        }
        if (has(vector, vertex)) {
            for (int word = 0; word < WORDS; word++) {
                vector->words[word] ^= basis->rows[vertex].words[word];
            }
        }
    }
    return -1;
}

static void insert(Basis *basis, Vector vector)
{
    int32_t vertex = reduce(basis, &vector);
    if (vertex >= 0) {
        basis->rows[vertex] = vector;
        basis->rank++;
    }
}

static Vector vector_of(const Family *family, int32_t element)
{
    const int32_t *four = family->entries + 4 * (element / 2);
    Vector vector = {0};
    toggle(&vector, four[element % 2 == 1 && family->kind == THREADING_PAIRS ? 2 : 0]);
    toggle(&vector, four[element % 2 == 1 ? 3 : 1]);
    toggle(&vector, ORACLE_VERTICES + element);
    return vector;
}

static void span(const Family *family, const bool *taken, Basis *basis)
{
    *basis = (Basis){0};
    for (int32_t entry = 0; entry < family->entry_count && family->kind == THREADING_CROSSINGS; entry++) {
        Vector sum = {0};
        for (int corner = 0; corner < 4; corner++) {
            toggle(&sum, family->entries[4 * entry + corner]);
        }
        insert(basis, sum);
    }
    for (int32_t element = 0; element < 2 * family->entry_count; element++) {
        if (taken[element]) {
            insert(basis, vector_of(family, element));
        }
    }
}

/* Takes one element more, by a shortest path in the exchange graph. Returns false if there is none. */
static bool augment(const Family *family, const Basis *basis, bool *taken)
{
    int32_t parents[ELEMENTS];
    int32_t queue[ELEMENTS];
    bool seen[ELEMENTS] = {0};
    int32_t size = 0;
    for (int32_t element = 0; element < 2 * family->entry_count; element++) {
        if (!taken[element] && !taken[element ^ 1]) {
            parents[element] = -1;
            queue[size++] = element;
        }
    }
    for (int32_t head = 0; head < size; head++) {
        Vector circuit = vector_of(family, queue[head]);
        if (reduce(basis, &circuit) >= 0) {
            for (int32_t element = queue[head]; element >= 0; element = parents[element]) {
                taken[element] = true;
                taken[element ^ 1] = false;
            }
            return true;
        }
        for (int32_t element = 0; element < 2 * family->entry_count; element++) {
            if (taken[element] && !seen[element] && has(&circuit, ORACLE_VERTICES + element)) {
                seen[element] = true;
                parents[element ^ 1] = queue[head];
                queue[size++] = element ^ 1;
            }
        }
    }
    return false;
}

int32_t fewest_components_by_matroids(const Family *family)
{
    assert_true(family->vertex_count <= ORACLE_VERTICES && family->entry_count <= ORACLE_ENTRIES);
    bool taken[ELEMENTS] = {0};
    Basis basis;
    do {
        span(family, taken, &basis);
    } while (augment(family, &basis, taken));
    return family->vertex_count - basis.rank;
}
