/* Points and directions in space. */
#pragma once

#include <math.h>

typedef struct {
    double x, y, z;
} Point;

static inline Point point_plus(Point a, Point b)
{
    return (Point){a.x + b.x, a.y + b.y, a.z + b.z};
}

static inline Point point_minus(Point a, Point b)
{
    return (Point){a.x - b.x, a.y - b.y, a.z - b.z};
}

static inline Point point_times(Point a, double factor)
{
    return (Point){a.x * factor, a.y * factor, a.z * factor};
}

static inline double point_dot(Point a, Point b)
{
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

static inline Point point_cross(Point a, Point b)
{
    return (Point){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

static inline double point_norm(Point a)
{
    double square = point_dot(a, a);
    /* hypot is slow, but does not overflow or vanish where the square does. */
    return isnormal(square) ? sqrt(square) : hypot(hypot(a.x, a.y), a.z);
}

static inline double point_distance(Point a, Point b)
{
    return point_norm(point_minus(a, b));
}
