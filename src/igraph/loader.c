#include "igraph/loader.h"

#include <dlfcn.h>
#include <errno.h>
#include <locale.h>
#include <pthread.h>
#include <setjmp.h>
#include <stddef.h>
#include <string.h>

/* The library's only global state, which mirrors igraph's own. `lock` guards the rest. */
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static Igraph igraph;
static __typeof__(IGRAPH_FINALLY_STACK_SIZE) *count_temporaries;
static __typeof__(IGRAPH_FINALLY_CLEAN) *forget_temporaries;
static __typeof__(IGRAPH_FINALLY_FREE) *free_temporaries; /* NULL until igraph is loaded */
static Error *job_error;
static Error first_complaint;
static bool was_short_of_memory; /* igraph's parsers pass that on as a fault in the file */
static jmp_buf fatal_exit;

/* ISO C has no cast from dlsym()'s result to a function pointer, so it is copied. */
static bool find_symbol(void *library, const char *name, void *pointer)
{
    void *symbol = dlsym(library, name);
    memcpy(pointer, &symbol, sizeof symbol);
    return symbol != NULL;
}

static bool find_symbols(void *library)
{
    static const struct {
        const char *name;
        size_t offset;
    } symbols[] = {
#define DESCRIBE(name) {"igraph_" #name, offsetof(Igraph, name)},
        IGRAPH_SYMBOLS(DESCRIBE)
#undef DESCRIBE
    };
    for (size_t i = 0; i < sizeof symbols / sizeof *symbols; i++) {
        if (!find_symbol(library, symbols[i].name, (char *)&igraph + symbols[i].offset)) {
            return false;
        }
    }
    return find_symbol(library, "IGRAPH_FINALLY_STACK_SIZE", &count_temporaries) &&
           find_symbol(library, "IGRAPH_FINALLY_CLEAN", &forget_temporaries) &&
           find_symbol(library, "IGRAPH_FINALLY_FREE", &free_temporaries);
}

static threading_status load(const char *purpose, Error *error)
{
    if (free_temporaries != NULL) {
        return THREADING_OK;
    }
    void *library = dlopen(IGRAPH_SONAME, RTLD_LAZY | RTLD_LOCAL);
    if (library == NULL) {
        library = dlopen(IGRAPH_FOLDER "/" IGRAPH_SONAME, RTLD_LAZY | RTLD_LOCAL);
    }
    if (library != NULL && find_symbols(library)) {
        return THREADING_OK;
    }
    error_set(error,
              "%s needs the igraph library, which could not be loaded (%s); install the package with %s",
              purpose, dlerror(), IGRAPH_SONAME);
    if (library != NULL) {
        dlclose(library);
    }
    return THREADING_UNSUPPORTED;
}

/* An error is reported again at each level that it passes, and the first report says most. */
static void on_error(const char *reason, const char *file, int line, igraph_error_t code)
{
    (void)file;
    (void)line;
    was_short_of_memory |= code == IGRAPH_ENOMEM || errno == ENOMEM;
    if (first_complaint.message[0] == '\0') {
        error_set(&first_complaint, "%s", reason);
    }
    free_temporaries();
}

static void on_warning(const char *reason, const char *file, int line)
{
    (void)reason;
    (void)file;
    (void)line;
}

/* igraph aborts if this returns. Its temporaries may be half made, and freeing them could fail again. */
static void on_fatal(const char *reason, const char *file, int line)
{
    was_short_of_memory |= errno == ENOMEM;
    error_set(job_error, "igraph failed at %s:%d: %s", file, line, reason);
    forget_temporaries(count_temporaries());
    longjmp(fatal_exit, 1);
}

threading_status status_from_igraph(igraph_error_t code)
{
    if (code == IGRAPH_SUCCESS) {
        return THREADING_OK;
    }
    if (code == IGRAPH_ENOMEM || was_short_of_memory) {
        return THREADING_NO_MEMORY;
    }
    size_t size = strlen(first_complaint.message);
    while (size > 0 && strchr(".\n ", first_complaint.message[size - 1]) != NULL) {
        size--;
    }
    return FAIL(job_error, code == IGRAPH_UNIMPLEMENTED ? THREADING_UNSUPPORTED : THREADING_INVALID, "%.*s",
                (int)size, first_complaint.message);
}

static threading_status run_guarded(IgraphJob *job, void *context)
{
    if (setjmp(fatal_exit) != 0) {
        return was_short_of_memory ? THREADING_NO_MEMORY : THREADING_INTERNAL;
    }
    return job(&igraph, context);
}

static threading_status run_with_handlers(IgraphJob *job, void *context, Error *error)
{
    locale_t c_locale = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    if (c_locale == (locale_t)0) {
        return THREADING_NO_MEMORY;
    }
    job_error = error;
    first_complaint.message[0] = '\0';
    was_short_of_memory = false;
    errno = 0;
    locale_t host_locale = uselocale(c_locale);
    igraph_error_handler_t *host_error = igraph.set_error_handler(on_error);
    igraph_warning_handler_t *host_warning = igraph.set_warning_handler(on_warning);
    igraph_fatal_handler_t *host_fatal = igraph.set_fatal_handler(on_fatal);
    const igraph_attribute_table_t *host_table = igraph.set_attribute_table(igraph.cattribute_table);

    threading_status status = run_guarded(job, context);

    igraph.set_attribute_table(host_table);
    igraph.set_fatal_handler(host_fatal);
    igraph.set_warning_handler(host_warning);
    igraph.set_error_handler(host_error);
    uselocale(host_locale);
    freelocale(c_locale);
    return status;
}

threading_status with_igraph(const char *purpose, IgraphJob *job, void *context, Error *error)
{
    pthread_mutex_lock(&lock);
    threading_status status = load(purpose, error);
    if (status == THREADING_OK) {
        status = run_with_handlers(job, context, error);
    }
    pthread_mutex_unlock(&lock);
    return status;
}
