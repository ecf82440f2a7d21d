/* Edge lists and CSV. */
#include "support/reading.h"
#include "support/unit.h"

static void any_delimiter_serves(void **state)
{
    (void)state;
    assert_reads("a,b,1.5\nb,c,2\n", "a-b:1.5 b-c:2");
    assert_reads("a;b;1.5\nb;c;2", "a-b:1.5 b-c:2");
    assert_reads("a\tb\t1.5\nb\tc\t2\n", "a-b:1.5 b-c:2");
    assert_reads("  a   b 1.5\nb\t\tc\t2\n", "a-b:1.5 b-c:2");
    assert_reads("a , b , 1.5,\nb, c, 2,,\n", "a-b:1.5 b-c:2");
    assert_reads("sep=:\na:b:1.5\nb:c:2\n", "a-b:1.5 b-c:2");
    assert_reads("| from | to | length |\n|---|---|---|\n| a | b | 1.5 |\n| b | c | 2 |\n", "a-b:1.5 b-c:2");
    assert_reads(",,,\n,a,b,1.5\n,b,c,2\n", "a-b:1.5 b-c:2");
    assert_reads("New York,Los Angeles\nLos Angeles,Rome\n", "New York-Los Angeles:1 Los Angeles-Rome:1");
}

static void columns_are_found_by_name(void **state)
{
    (void)state;
    assert_reads("LENGTH (mm),Note,Target,Source\n1.5,x,b,a\n2,,c,b\n", "a-b:1.5 b-c:2");
    assert_reads(",source,target,weight\n0,a,b,1.5\n1,b,c,2\n", "a-b:1.5 b-c:2");
    assert_reads("Node 1;Node 2;Weight;tube_length\na;b;9;1.5\nb;c;9;2\n", "a-b:1.5 b-c:2");
    assert_reads("id,left,right,length\n1,a,b,1.5\n2,b,c,2\n", "a-b:1.5 b-c:2");
    assert_reads("# length,from,to\n1.5,a,b\n2,b,c\n", "a-b:1.5 b-c:2");
    assert_reads("from,to,max_passes,forced\na,b,2,TRUE\nb,c,,no\n", "a-b:1/2! b-c:1");
    assert_reads("from,to,size\na,b,3\n",
                 "f:1: column \"size\" is not read; if it holds the lengths, call it \"length\"\na-b:1");
    assert_refused("from,to,length,Length\na,b,1,2\n", "f:1: column \"Length\" means the same");
    assert_refused("target,length\na,1\n", "f:1: the header needs a column called source");
}

static void a_header_is_told_from_an_edge(void **state)
{
    (void)state;
    assert_reads("u v\n1 2\n", "1-2:1");
    assert_reads("u v\nv w\nw u\n", "u-v:1 v-w:1 w-u:1");
    assert_reads("a b\nc d\n", "a-b:1 c-d:1");
    assert_reads("a b\nu v\nc d\n", "a-b:1 u-v:1 c-d:1");
    assert_reads("start end 3\nend x 4\n", "start-end:3 end-x:4");
    assert_reads("source,target\nsource,a\na,target\n", "source-a:1 a-target:1");
    assert_reads("source a\nsource target\na target\n", "source-a:1 source-target:1 a-target:1");
    assert_reads(
        "Alku;Loppu;Pituus\na;b;1.5\nb;c;2\n",
        "f:1: this line was taken as a heading, and the columns as source, target and length\na-b:1.5 b-c:2");
    assert_reads(
        "alku loppu\n1 2\n2 3\n",
        "f:1: this line was taken as a heading, and the columns as source, target and length\n1-2:1 2-3:1");
    assert_refused("a,b,12cm\nb,c,2\n", "f:1: length \"12cm\" is not a number");
}

static void what_is_no_edge_is_passed_over(void **state)
{
    (void)state;
    assert_reads("Edges from my lamp to build,,\n\nfrom,to,length\n,,mm\na,b,1.5\n,,\nb,c,2\nTotal,,3.5\n",
                 "a-b:1.5 b-c:2");
    assert_reads("# one\n% two\n// three\na b 1.5 # four\n\nb c 2\n", "a-b:1.5 b-c:2");
    assert_reads("a,b,1.5 # short, red\nb,c,2\n", "a-b:1.5 b-c:2");
    assert_reads("Lamp\na,b,1.5\nb,c,2\n", "a-b:1.5 b-c:2");
    assert_reads("from,to,length\na,b,1.5\n﻿from,to,length\nb,c,2\n", "a-b:1.5 b-c:2");
    assert_reads("a b 1.5\nb c 2\n", "a-b:1.5 b-c:2");
}

static void names_are_kept_whole(void **state)
{
    (void)state;
    assert_reads("\"a, b\",\"say \"\"hi\"\"\",1\n", "a, b-say \"hi\":1");
    assert_reads("\"two\nlines\";x\nx;y\n", "two\nlines-x:1 x-y:1");
    assert_reads("'New York' Rome\n", "New York-Rome:1");
    assert_reads("O'Hare,'t Hooft\n", "O'Hare-'t Hooft:1");
    assert_reads("007,7\n", "007-7:1");
    assert_reads("#1,#2\n# remark\n#2,c\n", "#1-#2:1 #2-c:1");
    assert_reads("(0, 0) (0, 1) {}\n", "(0, 0)-(0, 1):1");
    assert_reads("a(,b\n", "a(-b:1");
}

static void networkx_dictionaries_are_read(void **state)
{
    (void)state;
    assert_reads("a b {'weight': 1.5}\nb c {'tags': [1, 2], 'weight': 9, 'length': np.float64(2.0)}\n",
                 "a-b:1.5 b-c:2");
    assert_reads("a,b,{'weight': 3, 'max_passes': 2, 'forced': True}\n", "a-b:3/2!");
    assert_refused("a,b,{'weight': 3\n", "has no closing brace");
}

static void decimal_marks_are_never_guessed(void **state)
{
    (void)state;
    assert_reads("a;b;1,5\nb;c;2\n", "a-b:1.5 b-c:2");
    assert_reads("a b 1,5\nb c 2,0\n", "a-b:1.5 b-c:2");
    assert_reads("a,b,\"1,5\"\nb,c,2\n", "a-b:1.5 b-c:2");
    assert_reads("a;b;1,500\nb;c;2\n", "a-b:1.5 b-c:2");
    assert_reads("a\tb\t1,500\nb\tc\t2,0\n", "a-b:1.5 b-c:2");
    assert_reads("a;b;1.234,5\nb;c;1 234,5\n", "a-b:1234.5 b-c:1234.5");
    assert_reads("a,b,\"1,234.5\"\nb,c,1.500\n", "a-b:1234.5 b-c:1.5");
    assert_refused("a,b,2\nb,c,\"1,500\"\n", "f:2: length \"1,500\" is ambiguous");
    assert_refused("a;b;2,5\nb;c;1.500\n", "f:2: length \"1.500\" is ambiguous");
    assert_refused("from,to,length\na,b,1,5\n", "f:2: the header has no column for \"5\"");
}

static void bad_rows_are_named(void **state)
{
    (void)state;
    assert_refused("a,b,1\nb,c,2\nd\n", "f:3: an edge needs two junctions, and this row is \"d\"");
    assert_refused("a,b,1\nb,c,-2\n", "f:2: edge 2, from \"b\" to \"c\", has a negative length");
    assert_refused("a,b,1\nb,c,\n", "edge 2, from \"b\" to \"c\", has no length");
    assert_refused("a,b,1\nb,c,nan\n", "f:2: length \"nan\" is not a number");
    assert_refused("a,b\nb,\"c\nc,a\n", "f:2: this quote is never closed");
    assert_refused("New York Rome 5\nRome Oslo 4\n", "f:1: ");
    assert_refused("0 1 1 0\n1 0 1 1\n", "add a header");
    assert_refused("from,to,max_passes\na,b,0\n", "f:2: edge 1");
    assert_refused("source,target\n", "the table has no edges");
    assert_refused("Dear reader, this is\nnot a table at all.\nYours\n", "its format is not recognised");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_delimiter_serves),
        cmocka_unit_test(columns_are_found_by_name),
        cmocka_unit_test(a_header_is_told_from_an_edge),
        cmocka_unit_test(what_is_no_edge_is_passed_over),
        cmocka_unit_test(names_are_kept_whole),
        cmocka_unit_test(networkx_dictionaries_are_read),
        cmocka_unit_test(decimal_marks_are_never_guessed),
        cmocka_unit_test(bad_rows_are_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
