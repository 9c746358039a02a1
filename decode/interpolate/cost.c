#include "decode/interpolate/strategy.h"
#include <math.h>
#include <stdlib.h>
tld_strategy tld_choose_strategy(const tld_shape *shape, double bytes)
{
    (void)bytes;
    return getenv("S")         ? (tld_strategy)atoi(getenv("S"))
           : shape->widest > 1 ? TLD_IN_RUNS
                               : TLD_IN_HALVES;
}
size_t tld_run_length(const tld_shape *shape, size_t done)
{
    double f = getenv("RUN") ? atof(getenv("RUN")) : 9,
           l = getenv("LAST") ? atof(getenv("LAST")) : .3;
    return shape->hyperplanes - (double)done < l * shape->hyperplanes
               ? 1000000
               : (size_t)ceil(shape->hyperplanes / f);
}
