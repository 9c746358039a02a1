// Times other libraries on one thread.
//
//   peers m4rie N    dense elimination of a random N x N matrix over GF(64)
//   peers ffpack N   the same by FFLAS-FFPACK over GF(61)
//   peers flint N    interpolation and a half-gcd of length N over GF(65537), as in Gao's decoder
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <random>
#include <vector>

#include <fflas-ffpack/ffpack/ffpack.h>
#include <flint/nmod_poly.h>
#include <givaro/modular-balanced.h>
#include <m4rie/m4rie.h>

template <class Work> static void report(Work work)
{
    auto start = std::chrono::steady_clock::now();
    work();
    std::chrono::duration<double> seconds = std::chrono::steady_clock::now() - start;
    std::printf("%.3f\n", seconds.count());
}

static void interpolate_and_reduce(size_t n)
{
    std::mt19937 random;
    std::vector<ulong> points(n), values(n);
    for (size_t i = 0; i < n; i++) {
        points[i] = i + 1;
        values[i] = random() % 65537;
    }
    nmod_poly_t f[8];
    for (auto &polynomial : f)
        nmod_poly_init(polynomial, 65537);
    nmod_poly_product_roots_nmod_vec(f[0], points.data(), n);
    report([&] {
        nmod_poly_interpolate_nmod_vec_fast(f[1], points.data(), values.data(), n);
        nmod_poly_hgcd(f[2], f[3], f[4], f[5], f[6], f[7], f[0], f[1]);
    });
}

int main(int argc, char **argv)
{
    if (argc != 3)
        return 2;
    size_t n = std::strtoul(argv[2], nullptr, 10);
    if (std::strcmp(argv[1], "flint") == 0) {
        interpolate_and_reduce(n);
        return 0;
    }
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
