#pragma once

#include <complex>
#include <span>
#include <vector>

struct fftw_plan_s;

namespace servodesk {

/// The transform of real samples of one length, unscaled in both directions. Any thread may have its own.
class Fourier {
public:
    explicit Fourier(std::size_t length);
    ~Fourier();
    Fourier(const Fourier&) = delete;
    Fourier& operator=(const Fourier&) = delete;

    std::span<double> samples() { return samples_; }
    /// From zero to half the sample rate.
    std::span<std::complex<double>> bins() { return bins_; }

    void forward();
    /// It spoils the bins.
    void backward();

private:
    std::vector<double> samples_;
    std::vector<std::complex<double>> bins_;
    fftw_plan_s* forward_ = nullptr;
    fftw_plan_s* backward_ = nullptr;
};

}  // namespace servodesk
