/* getopt_long() would accept abbreviations, which any new option could break, so this does without it. */
#include "cli/arguments.h"

#include <ctype.h>
#include <stdlib.h>
#include <unistd.h>

#include "cli/formats.h"
#include "cli/input_options.h"
#include "cli/machine.h"

static void add_options(OptionList *list, const Option *const *options)
{
    for (; options != NULL && *options != NULL && list->count < MAX_OPTIONS; options++) {
        list->items[list->count++] = *options;
    }
}

#define ADD_OPTIONS(list, ...) add_options((list), (const Option *const[]){__VA_ARGS__, NULL})

OptionList options_of(const Command *command)
{
    OptionList list = {0};
    add_options(&list, command->options);
    list.own_count = list.count;
    if (command->reads != READS_NOTHING) {
        ADD_OPTIONS(&list, &option_from);
    }
    if (command->reads != READS_NOTHING && command->parse == NULL) {
        add_options(&list, graph_input_options);
    }
    ADD_OPTIONS(&list, &option_to);
    if (command_writes(command, TO_JSON)) {
        ADD_OPTIONS(&list, &option_json);
    }
    ADD_OPTIONS(&list, &option_output);
    if (command->reads == READS_MANY) {
        ADD_OPTIONS(&list, &option_jobs);
    }
    ADD_OPTIONS(&list, &option_max_memory, &option_quiet, &option_help);
    return list;
}

/*
 * True if `typed` starts `name`, or differs from it by one slip: a letter wrong, missing, extra or swapped.
 */
static bool resembles(const char *typed, size_t size, const char *name)
{
    size_t name_size = strlen(name);
    size_t shorter = size < name_size ? size : name_size;
    size_t head = 0;
    size_t tail = 0;
    while (head < shorter && typed[head] == name[head]) {
        head++;
    }
    while (head + tail < shorter && typed[size - 1 - tail] == name[name_size - 1 - tail]) {
        tail++;
    }
    size_t differing = size + name_size - shorter - head - tail;
    bool swapped =
        differing == 2 && size == name_size && typed[head] == name[head + 1] && typed[head + 1] == name[head];
    return size > 1 && (head == size || differing <= 1 || swapped);
}

threading_status find_command(const char *name, const Command **command, Error *error)
{
    const char *similar = NULL;
    for (const Command *const *row = commands; *row != NULL; row++) {
        if (strcmp((*row)->name, name) == 0) {
            *command = *row;
            return THREADING_OK;
        }
        similar = resembles(name, strlen(name), (*row)->name) ? (*row)->name : similar;
    }
    if (similar != NULL) {
        return FAIL(error, THREADING_INVALID, "unknown command \"%s\"; did you mean %s?", name, similar);
    }
    if (name[0] == '-') {
        return FAIL(error, THREADING_INVALID, "expected a command before %s, as in: thread solve FILE", name);
    }
    if (access(name, F_OK) == 0) {
        return FAIL(error, THREADING_INVALID, "unknown command \"%s\"; try: thread solve %s", name, name);
    }
    return FAIL(error, THREADING_INVALID, "unknown command \"%s\"", name);
}

/* The words that are still to be taken, and the settings that they fill. */
typedef struct {
    const char **next, **end;
    Settings *settings;
} Words;

static threading_status refuse_option(const OptionList *list, const char *word, Error *error)
{
    const char *name = word + strspn(word, "-");
    for (int i = 0; i < list->count; i++) {
        if (resembles(name, strcspn(name, "="), list->items[i]->name)) {
            return FAIL(error, THREADING_INVALID, "unknown option %s; did you mean --%s?", word,
                        list->items[i]->name);
        }
    }
    return FAIL(error, THREADING_INVALID, "unknown option %s", word);
}

/*
 * Sets an option that was spelled `shown`, from the value that is joined to it, or else from the next word.
 */
static threading_status set_option(const Option *option, const char *shown, const char *value, Words *words,
                                   Error *error)
{
    int size = (int)strcspn(shown, "=");
    if (option->value == NULL && value != NULL) {
        return FAIL(error, THREADING_INVALID, "%.*s takes no value", size, shown);
    }
    if (option->value != NULL && value == NULL) {
        if (words->next == words->end) {
            return FAIL(error, THREADING_INVALID, "%s needs a value: %s %s", shown, shown, option->value);
        }
        value = *words->next++;
    }
    char *base = option->target.is_own ? words->settings->own : words->settings;
    if (option->parse(value, base + option->target.offset, error) != THREADING_OK) {
        return FAIL(error, THREADING_INVALID, "%.*s %s", size, shown, error->message);
    }
    return THREADING_OK;
}

/* The option called by `name`, as far as its equals sign, or NULL. */
static const Option *option_named(const OptionList *list, const char *name)
{
    size_t size = strcspn(name, "=");
    for (int i = 0; i < list->count; i++) {
        if (strncmp(list->items[i]->name, name, size) == 0 && list->items[i]->name[size] == '\0') {
            return list->items[i];
        }
    }
    return NULL;
}

static const Option *option_lettered(const OptionList *list, char letter)
{
    for (int i = 0; i < list->count; i++) {
        if (list->items[i]->letter == letter) {
            return list->items[i];
        }
    }
    return NULL;
}

static threading_status take_long_option(const OptionList *list, const char *word, Words *words, Error *error)
{
    const Option *option = option_named(list, word + 2);
    const char *equals = strchr(word, '=');
    if (option == NULL) {
        return refuse_option(list, word, error);
    }
    return set_option(option, word, equals == NULL ? NULL : equals + 1, words, error);
}

/* As in -q, -j2 or -qj 2. A long option with one dash, such as -json, is a slip and not "-j son". */
static threading_status take_short_options(const OptionList *list, const char *word, Words *words,
                                           Error *error)
{
    if (option_named(list, word + 1) != NULL) {
        return refuse_option(list, word, error);
    }
    for (const char *letter = word + 1; *letter != '\0'; letter++) {
        const char shown[] = {'-', *letter, '\0'};
        const Option *option = option_lettered(list, *letter);
        if (option == NULL) {
            return refuse_option(list, word, error);
        }
        if (option->value != NULL) {
            return set_option(option, shown, letter[1] == '\0' ? NULL : letter + 1, words, error);
        }
        TRY(set_option(option, shown, NULL, words, error));
    }
    return THREADING_OK;
}

static threading_status choose_format(const Command *command, Settings *settings, Error *error)
{
    const char *asked = settings->format_name;
    OutputFormat implied =
        settings->output_path == NULL ? TO_NOTHING : output_format_of_path(settings->output_path);
    if (asked != NULL) {
        settings->format = output_format_named(asked);
    } else {
        /* Any format is text, so .txt rules none out. */
        bool is_open = implied == TO_NOTHING || (implied == TO_TEXT && !command_writes(command, TO_TEXT));
        settings->format = is_open ? command->formats[0] : implied;
    }
    if (command_writes(command, settings->format)) {
        return THREADING_OK;
    }
    Text names = {0};
    list_output_formats(command, &names);
    if (asked != NULL) {
        error_set(error, "--to takes one of %s, not \"%s\"", text_string(&names), asked);
    } else {
        error_set(error, "%s: %s does not write %s; change the ending, or give --to one of %s",
                  settings->output_path, command->name, output_format_name(implied), text_string(&names));
    }
    text_free(&names);
    return THREADING_INVALID;
}

static threading_status check_operands(const Command *command, Settings *settings, Error *error)
{
    static const char *const standard_input[] = {"-"};
    if (command->reads != READS_NOTHING && settings->operand_count == 0) {
        settings->operands = standard_input;
        settings->operand_count = 1;
    }
    if (command->reads == READS_ONE && settings->operand_count > 1) {
        return FAIL(error, THREADING_INVALID, "%s takes one file, and \"%s\" is a second", command->name,
                    settings->operands[1]);
    }
    if (command->reads == READS_MANY && output_format_holds_one(settings->format) &&
        settings->operand_count > 1) {
        return FAIL(error, THREADING_INVALID, "%s holds one graph, and \"%s\" is a second file",
                    output_format_name(settings->format), settings->operands[1]);
    }
    return THREADING_OK;
}

static uint64_t default_memory(void)
{
    return machine_memory() / 2;
}

static threading_status complete_settings(const Command *command, Settings *settings, Error *error)
{
    TRY(check_input_options(&settings->read, error));
    if (settings->output_path != NULL && settings->output_path[0] == '\0') {
        return FAIL(error, THREADING_INVALID, "-o needs a file's name");
    }
    settings->solver.memory.find_default = default_memory;
    settings->read.memory = settings->solver.memory;
    TRY(choose_format(command, settings, error));
    if (command->prepare != NULL) {
        TRY(command->prepare(settings, error));
    }
    return check_operands(command, settings, error);
}

/* A negative number is an operand: it may be a junction's name. */
static bool is_option(const char *word)
{
    return word[0] == '-' && word[1] != '\0' && word[1] != '>' && !isdigit((unsigned char)word[1]);
}

threading_status parse_arguments(const Command *command, int count, const char **words, Settings *settings,
                                 Error *error)
{
    OptionList list = options_of(command);
    *settings = (Settings){.operands = words, .solver = default_options, .columns = command->columns};
    if (command->own_size > 0) {
        settings->own = malloc(command->own_size);
        if (settings->own == NULL) {
            return THREADING_NO_MEMORY;
        }
        memcpy(settings->own, command->own_defaults, command->own_size);
    }
    bool options_ended = false;
    for (Words left = {words, words + count, settings}; left.next < left.end && !settings->help;) {
        const char *word = *left.next++;
        if (options_ended || !is_option(word)) {
            words[settings->operand_count++] = word;
        } else if (strcmp(word, "--") == 0) {
            options_ended = true;
        } else {
            TRY((word[1] == '-' ? take_long_option : take_short_options)(&list, word, &left, error));
        }
    }
    return settings->help ? THREADING_OK : complete_settings(command, settings, error);
}
