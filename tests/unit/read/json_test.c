/* Graph JSON, and the rules for lengths and repeated edges. */
#include <stdio.h>

#include "core/random.h"
#include "support/parsing.h"
#include "support/transcript.h"
#include "support/unit.h"

static void edges_take_every_form(void **state)
{
    (void)state;
    assert_reads("[[\"a\",\"b\"],[\"b\",\"c\"]]", "a-b:1 b-c:1");
    assert_reads(
        "{\"links\":[{\"from\":\"a\",\"to\":\"b\",\"weight\":9,\"length\":1.5},[\"b\",\"c\",\"2\"]]}",
        "a-b:1.5 b-c:2");
    assert_reads("[[\"a\",\"b\",{\"weight\":2,\"max_passes\":3,\"forced\":true}]]", "a-b:2/3!");
    assert_reads("{\"Edges\":[{\"Source\":1,\"Target\":2.0}],\"nodes\":null}", "1-2:1");
    assert_reads("{\"edges\":[]}", "");
}

static void nodes_give_lengths(void **state)
{
    (void)state;
    assert_reads("{\"points\":[[0,0],[3,4]],\"edges\":[[0,1]]}", "0-1:5");
    assert_reads("{\"edges\":[[0,1]],\"vertices\":[[0,0,0],[0,3,4]]}", "0-1:5");
    assert_reads("{\"nodes\":[{\"id\":\"a\",\"x\":0,\"y\":0},{\"id\":\"b\",\"pos\":[3,4]},\"c\"],\"edges\":[["
                 "\"a\",\"b\"],[\"b\",\"c\",2]]}",
                 "a-b:5 b-c:2");
    assert_reads("{\"vertices\":[[0,0],[3,0],[0,4]],\"faces\":[[0,1,2],[2,1,0]]}", "0-1:3 1-2:5 2-0:4");
    assert_reads("{\"edges\":[[\"a\",\"b\"]],\"faces\":[[\"a\",\"b\",\"c\"]]}", "a-b:1 b-c:1 c-a:1");
    assert_reads_with((ReadOptions){.drop_flat = true},
                      "{\"nodes\":[[0,0],[1,0],[1,1],[0,1]],\"faces\":[[0,1,2],[0,2,3]]}",
                      "0-1:1 1-2:1 2-3:1 3-0:1");
}

static void ends_are_ids_or_positions(void **state)
{
    (void)state;
    assert_reads("{\"nodes\":[{\"id\":1},{\"id\":0}],\"links\":[[0,1]]}", "0-1:1");
    assert_reads(
        "{\"nodes\":[{\"name\":\"a\"},{\"name\":\"b\"},{\"name\":\"c\"}],\"links\":[[0,1],[1,\"2\"]]}",
        "a-b:1 b-c:1");
    assert_reads("{\"nodes\":[\"a\",\"b\"],\"links\":[{\"source\":{\"id\":\"a\",\"index\":0},\"target\":{"
                 "\"id\":\"b\"}}]}",
                 "a-b:1");
    assert_reads("{\"nodes\":[{\"name\":\"C\"},{\"name\":\"C\"}],\"links\":[[0,1]]}", "C-C (1):1");
    assert_reads("{\"nodes\":[1,2,3],\"links\":[[1,2],[0,1]]}",
                 "f:1: \"0\" is not among the nodes, so all ends were taken as positions in their list, from "
                 "0\n2-3:1 1-2:1");
    assert_refused("{\"nodes\":[\"a\",\"b\"],\n\"links\":[[\"a\",\"x\"]]}",
                   "f:2: \"x\" is not among the nodes");
    assert_refused("{\"nodes\":[{\"id\":\"a\"},{\"id\":\"a\"}],\"links\":[]}", "node \"a\" is listed twice");
}

static void other_programs_wrappings_are_opened(void **state)
{
    (void)state;
    assert_reads("{\"elements\":{\"nodes\":[{\"data\":{\"id\":\"a\"},\"position\":{\"x\":0,\"y\":0}},{"
                 "\"data\":{\"id\":\"b\"},\"position\":{\"x\":3,\"y\":4}}],\"edges\":[{\"data\":{\"source\":"
                 "\"a\",\"target\":\"b\"}}]}}",
                 "a-b:5");
    assert_reads("[{\"data\":{\"id\":\"e\",\"source\":\"a\",\"target\":\"b\"}},{\"data\":{\"id\":\"a\"}},{"
                 "\"data\":{\"id\":\"b\"}}]",
                 "a-b:1");
    assert_reads("{\"graph\":{\"edges\":[[\"a\",\"b\"]]}}", "a-b:1");
}

static void ids_stay_apart(void **state)
{
    (void)state;
    assert_reads("[[9007199254740993,9007199254740992]]", "9007199254740993-9007199254740992:1");
    assert_reads("[[0.3,0.30000000000000004]]", "0.3-0.30000000000000004:1");
    assert_reads("[[[0,\"a\"],[[1],2]]]", "(0, a)-((1), 2):1");
    assert_reads("[[\"\\u00e9\",\"\\ud83e\\uddf5\"]]", "é-🧵:1");
    assert_refused("[[\"a\\u0000b\",\"a\"]]", "the character 0");
    assert_refused("[[\"a\\uZZZZ\",\"a\"]]", "a bad \\u escape");
}

static void lengths_follow_the_rules(void **state)
{
    (void)state;
    assert_reads("[{\"from\":\"a\",\"to\":\"b\",\"age\":NaN,\"note\":\"NaN\"}]", "a-b:1");
    assert_refused("[[\"a\",\"b\",NaN]]", "edge 1, from \"a\" to \"b\", has a length that is not finite");
    assert_refused("[[\"a\",\"b\",-1]]", "has a negative length");
    assert_refused("[[\"a\",\"b\",1],[\"b\",\"c\"]]", "edge 2, from \"b\" to \"c\", has no length");
    assert_refused("{\"nodes\":[[-1e308,0],[1e308,0]],\"edges\":[[0,1]]}", "not finite");
    assert_reads("[[\"a\",\"b\",0.3333333333333333333333333333333333333333333333333333333333333333333333]]",
                 "a-b:0.333333333333333");
    assert_reads_with((ReadOptions){.unit = true}, "[[\"a\",\"b\",-1],[\"b\",\"c\",\"far\"]]", "a-b:1 b-c:1");
}

static void repeated_pairs_are_tubes_unless_merged(void **state)
{
    (void)state;
    assert_reads("[[\"a\",\"b\"],[\"b\",\"a\"]]",
                 "f: 1 edge repeats an earlier pair, namely \"b\" and \"a\"; each is a tube of its own "
                 "unless --simple merges them\na-b:1 b-a:1");
    assert_reads("{\"multigraph\":true,\"edges\":[[\"a\",\"b\"],[\"b\",\"a\"],[\"a\",\"a\"]]}",
                 "a-b:1 b-a:1 a-a:1");
    assert_reads_with((ReadOptions){.simple = true},
                      "[[\"a\",\"b\",3],[\"c\",\"c\",1],[\"b\",\"c\",2],[\"b\",\"a\",1.5]]", "a-b:1.5 b-c:2");
}

static void faults_are_placed(void **state)
{
    (void)state;
    assert_refused("{\"edges\":[\n [1,2],\n [2 3]]}", "f:3: bad JSON");
    assert_refused("{\"edges\":[\n [1,2]\n [2,3]\n]}", "f:3: bad JSON: expected a comma or ]");
    assert_refused("{\"edges\":[\n [1,2],\n", "f:2: the JSON is cut short");
    assert_refused("{\"edges\":[[1,2]}", "expected a value or ]");
    assert_refused("{\"edges\":[[1]]}", "edge 1 must be");
    assert_refused("{\"edges\":{}}", "must be a list");
    assert_refused("{\"edges\":[],\"links\":[]}", "\"links\" repeats");
    assert_refused("{\"title\":1}", "is no graph");
    assert_refused("[{\"edges\":[]}]", "a list of graphs");
    assert_refused("{\"faces\":[[1,2]]}", "three or more");
}

static void a_bad_value_spoils_only_itself(void **state)
{
    (void)state;
    assert_reads("[[1,2]][[3,4]]\n{\n\"edges\":\n[[5,6]]\n}", "1-2:1\n3-4:1\n5-6:1");
    assert_reads("[[1,2]]\noops\nagain\n[[3,4]]",
                 "1-2:1\nerror: f:2: bad JSON: expected an object, but found \"oops\"\nerror: f:3: bad JSON: "
                 "expected an object, but found \"again\"\n3-4:1");
    assert_reads("[[1,\n[[2,3]]\n[[4,5]]\n", "error: f:1: the JSON is cut short\n2-3:1\n4-5:1");
    assert_reads("{\"edges\":[[1,2]\n{\"edges\":\n{\"edges\":[[4,5]]}",
                 "error: f:1: the JSON is cut short\nerror: f:2: the JSON is cut short\n4-5:1");
    assert_reads("[[\"a\n[[4,5]]",
                 "error: f:1: bad JSON: a string has no closing quote; it may be cut short\n4-5:1");
}

static void adjacency_gives_each_edge_once(void **state)
{
    (void)state;
    assert_reads("{\"nodes\":[{\"id\":\"a\"},{\"id\":[0,1]}],\"adjacency\":[[{\"id\":[0,1],\"weight\":2}],[{"
                 "\"id\":\"a\",\"weight\":2},{\"id\":[0,1],\"weight\":3}]]}",
                 "a-(0, 1):2 (0, 1)-(0, 1):3");
    assert_reads("{\"multigraph\":true,\"nodes\":[0,1],\"adjacency\":[[1,1],[0,0]]}", "0-1:1 0-1:1");
    assert_reads("{\"multigraph\":true,\"directed\":true,\"nodes\":[0,1],\"adjacency\":[[1],[0]]}",
                 "0-1:1 1-0:1");
    assert_reads("{\"nodes\":[0,1,2],\"adjacency\":[[],[0],[1]]}", "1-0:1 2-1:1");
    assert_refused("{\"nodes\":[0],\"adjacency\":[[],[0]]}", "one list of neighbours for each");
}

static void a_broken_value_on_many_lines_is_one_failure(void **state)
{
    (void)state;
    assert_refused("{\n\"edges\": [\n[1,2]\n[2,3],\n[3,1]\n]\n}\n", "f:4: bad JSON");
    assert_refused("[\n{\"from\":\"a,\"to\":1},\n{\"from\":1,\"to\":2}\n]\n", "f:2: bad JSON");
    assert_refused("{\"edges\": [\n{\"from\":1,\"to\":2},\n{\"from\":2,\"to\":3},\n", "cut short");
    assert_reads("[\n[1,2}\n[2,3]\n]\n[\n[4,5]\n]\n",
                 "error: f:2: bad JSON: expected a value or ], but found \"}\"\n4-5:1");
}

static void a_number_names_one_junction_however_it_is_spelled(void **state)
{
    (void)state;
    const char *texts[] = {"[[1, 2],   [2, 3],   [3, 1]]", "[[1,2],[2.0,3],[3e0,1]]",
                           "[[\"1\",2],[2,\"3\"],[3,1]]", "[[1,2],[\"2\",3],[3,\"1\"]]",
                           "[[1,\"2\"],[2,3],[3,1.000000000000000000]]"};
    for (size_t i = 0; i < sizeof texts / sizeof *texts; i++) {
        Parsing parsing = {0};
        assert_parsed(&parsing, &json_format, texts[i], "1-2 2-3 3-1");
        assert_int_equal(parsing.graph.junction_count, 3);
        parsing_free(&parsing);
    }
}

/* A list of numbers is read without cJSON's parser, unless it holds a string too. */
static void rows_of_numbers_are_read_as_cjson_reads_them(void **state)
{
    (void)state;
    static const char *const pieces[] = {"0", "1", "7", "25", "2147483648", "123456789", "-",
                                         "+", ".", "e", "E-", "x",          " ",         "NaN"};
    Random random = {1};
    Parsing row = {0};
    Parsing mixed = {0};
    int32_t read_count = 0;
    for (int32_t round = 0; round < 5000; round++) {
        Text word = {0};
        for (int32_t left = random_below(&random, 5); left > 0; left--) {
            text_add(&word, pieces[random_below(&random, sizeof pieces / sizeof *pieces)]);
        }
        char text[256];
        int size = snprintf(text, sizeof text, "[[  0,%s,%s]]", text_string(&word), text_string(&word));
        threading_status status = parse_bytes(&row, &json_format, text, (size_t)size, false);
        text[2] = text[4] = '"';
        text[3] = '0';
        assert_int_equal(parse_bytes(&mixed, &json_format, text, (size_t)size, false), status);
        if (status == THREADING_OK) {
            assert_string_equal(describe_tubes(&row), describe_tubes(&mixed));
            assert_true(row.graph.lengths[0] == mixed.graph.lengths[0]);
            read_count++;
        }
        text_free(&word);
    }
    assert_in_range(read_count, 500, 4500);
    parsing_free(&row);
    parsing_free(&mixed);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(edges_take_every_form),
        cmocka_unit_test(nodes_give_lengths),
        cmocka_unit_test(ends_are_ids_or_positions),
        cmocka_unit_test(other_programs_wrappings_are_opened),
        cmocka_unit_test(ids_stay_apart),
        cmocka_unit_test(lengths_follow_the_rules),
        cmocka_unit_test(repeated_pairs_are_tubes_unless_merged),
        cmocka_unit_test(faults_are_placed),
        cmocka_unit_test(a_bad_value_spoils_only_itself),
        cmocka_unit_test(adjacency_gives_each_edge_once),
        cmocka_unit_test(a_broken_value_on_many_lines_is_one_failure),
        cmocka_unit_test(a_number_names_one_junction_however_it_is_spelled),
        cmocka_unit_test(rows_of_numbers_are_read_as_cjson_reads_them),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
