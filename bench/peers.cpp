// Times dense elimination of a random N x N matrix on one thread: M4RIE over GF(64), or
// FFLAS-FFPACK over GF(61).
//
//   peers m4rie|ffpack N
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <random>
#include <vector>

#include <fflas-ffpack/ffpack/ffpack.h>
#include <givaro/modular-balanced.h>
#include <m4rie/m4rie.h>

template <class Work> static void report(Work work)
{
    auto start = std::chrono::steady_clock::now();
    work();
    std::chrono::duration<double> seconds = std::chrono::steady_clock::now() - start;
    std::printf("%.3f\n", seconds.count());
}

int main(int argc, char **argv)
{
    if (argc != 3)
        return 2;
    size_t n = std::strtoul(argv[2], nullptr, 10);
    if (std::strcmp(argv[1], "m4rie") == 0) {
        mzed_t *A = mzed_init(gf2e_init(0x5b), n, n);
        mzed_randomize(A);
        report([&] { mzed_echelonize(A, 0); });
        return 0;
    }
    Givaro::ModularBalanced<float> field(61);
    std::mt19937 random;
    std::vector<float> A(n * n);
    for (float &entry : A)
        field.init(entry, static_cast<int64_t>(random() % 61));
    std::vector<size_t> rows(n), columns(n);
    report([&] {
        FFPACK::PLUQ(field, FFLAS::FflasNonUnit, n, n, A.data(), n, rows.data(), columns.data());
    });
    return 0;
}
