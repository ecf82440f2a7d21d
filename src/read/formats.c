/* The table of formats. */
#include "read/format.h"

static const Format *const formats[] = {
    &obj_format, &off_format, &stl_format, &ply_format, &graphml_format, &gml_format, &pajek_format, NULL,
};

const Format *format_named(const char *name)
{
    for (const Format *const *format = formats; *format != NULL; format++) {
        if (span_is(span_of(name), (*format)->name) || span_is_among(span_of(name), (*format)->endings)) {
            return *format;
        }
    }
    return NULL;
}

void format_list(Text *names)
{
    for (const Format *const *format = formats; *format != NULL; format++) {
        text_add(names, format == formats ? "" : ", ");
        text_add(names, (*format)->name);
    }
}
