/* The kinds of value that options take. The program stays in the C locale, so strtod() reads a point. */
#include <ctype.h>
#include <stdlib.h>
#include <strings.h>

#include "cli/options.h"

threading_status parse_flag(const char *value, void *target, Error *error)
{
    (void)value;
    (void)error;
    *(bool *)target = true;
    return THREADING_OK;
}

threading_status parse_word(const char *value, void *target, Error *error)
{
    (void)error;
    *(const char **)target = value;
    return THREADING_OK;
}

threading_status parse_count(const char *value, void *target, Error *error)
{
    char *end = NULL;
    long long count = strtoll(value, &end, 10);
    if (*end != '\0' || count < 1) {
        return FAIL(error, THREADING_INVALID, "takes a whole number from 1 up, not \"%s\"", value);
    }
    if (count > INT32_MAX) {
        return FAIL(error, THREADING_INVALID, "takes a number up to %d, not %s", INT32_MAX, value);
    }
    *(int32_t *)target = (int32_t)count;
    return THREADING_OK;
}

/* The finite number that is all of `value`, or NAN. */
static double number_in(const char *value)
{
    char *end = NULL;
    double number = strtod(value, &end);
    return end > value && *end == '\0' && isfinite(number) ? number : NAN;
}

threading_status parse_distance(const char *value, void *target, Error *error)
{
    double number = number_in(value);
    if (isnan(number) || number < 0) {
        return FAIL(error, THREADING_INVALID, "takes a number from 0 up, such as 0.01, not \"%s\"", value);
    }
    *(double *)target = number;
    return THREADING_OK;
}

threading_status parse_positive(const char *value, void *target, Error *error)
{
    double number = number_in(value);
    if (isnan(number) || number <= 0) {
        return FAIL(error, THREADING_INVALID, "takes a number above 0, such as 2.5, not \"%s\"", value);
    }
    *(double *)target = number;
    return THREADING_OK;
}

threading_status parse_size(const char *value, void *target, Error *error)
{
    static const char units[] = "KMGT";
    char *end = NULL;
    double bytes = strtod(value, &end);
    const char *unit = *end == '\0' ? NULL : strchr(units, toupper((unsigned char)*end));
    if (unit != NULL) {
        bytes = ldexp(bytes, 10 * (int)(unit - units + 1));
        end += strcasecmp(end + 1, "iB") == 0 ? 2 : 1;
    }
    if ((*end != '\0' && strcasecmp(end, "B") != 0) || !isfinite(bytes) || bytes < 1) {
        return FAIL(error, THREADING_INVALID, "takes a size such as 512M or 4G, not \"%s\"", value);
    }
    *(uint64_t *)target = (uint64_t)fmin(bytes, 0x1p62);
    return THREADING_OK;
}
