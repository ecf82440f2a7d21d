#include "cli/formats.h"

#include <strings.h>

static const struct {
    const char *name;
    const char *endings[3];
    bool holds_one;
} formats[] = {
    [TO_TEXT] = {"text", {".txt"}, false},
    [TO_JSON] = {"json", {".json", ".jsonl", ".ndjson"}, false},
    [TO_CSV] = {"csv", {".csv"}, false},
    [TO_DOT] = {"dot", {".dot", ".gv"}, false},
    [TO_OBJ] = {"obj", {".obj"}, false},
    [TO_SVG] = {"svg", {".svg"}, true},
    [TO_HTML] = {"html", {".html", ".htm"}, true},
};

enum {
    FORMAT_END = sizeof formats / sizeof *formats,
    MAX_ENDINGS = sizeof formats->endings / sizeof *formats->endings,
};

OutputFormat output_format_named(const char *name)
{
    for (int format = TO_TEXT; format < FORMAT_END; format++) {
        if (strcasecmp(name, formats[format].name) == 0) {
            return format;
        }
    }
    return TO_NOTHING;
}

OutputFormat output_format_of_path(const char *path)
{
    const char *ending = strrchr(path, '.');
    for (int format = TO_TEXT; ending != NULL && format < FORMAT_END; format++) {
        for (int i = 0; i < MAX_ENDINGS && formats[format].endings[i] != NULL; i++) {
            if (strcasecmp(ending, formats[format].endings[i]) == 0) {
                return format;
            }
        }
    }
    return TO_NOTHING;
}

const char *output_format_name(OutputFormat format)
{
    return formats[format].name;
}

bool output_format_holds_one(OutputFormat format)
{
    return formats[format].holds_one;
}

bool command_writes(const Command *command, OutputFormat format)
{
    for (int i = 0; i < MAX_FORMATS && command->formats[i] != TO_NOTHING; i++) {
        if (command->formats[i] == format) {
            return true;
        }
    }
    return false;
}

void list_output_formats(const Command *command, Text *names)
{
    for (int i = 0; i < MAX_FORMATS && command->formats[i] != TO_NOTHING; i++) {
        text_format(names, "%s%s", i == 0 ? "" : ", ", output_format_name(command->formats[i]));
    }
}
