/* Brackets the declarations of each header: the library exports these and nothing else, and C++
 * sees them as C. */
#ifndef TORICLD_API_H
#define TORICLD_API_H

#ifdef __cplusplus
#define TLD_BEGIN_API                                                                              \
    _Pragma("GCC visibility push(default)") extern "C"                                             \
    {
#define TLD_END_API                                                                                \
    }                                                                                              \
    _Pragma("GCC visibility pop")
#else
#define TLD_BEGIN_API _Pragma("GCC visibility push(default)")
#define TLD_END_API _Pragma("GCC visibility pop")
#endif

#endif
