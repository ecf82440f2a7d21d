/*
 * Comes before LEMON's headers. They include <iostream> for assertions that are switched off, and up to GCC
 * 12 that alone links C++'s streams and locales, and sets them up at every start.
 */
#pragma once

#include <ostream>

#if defined(_GLIBCXX_RELEASE) && _GLIBCXX_RELEASE <= 12 && !defined(LEMON_ENABLE_ASSERTS)
#define _GLIBCXX_IOSTREAM /* NOLINT(bugprone-reserved-identifier): that header's guard */
namespace std
{
extern ostream cerr;
}
#endif
