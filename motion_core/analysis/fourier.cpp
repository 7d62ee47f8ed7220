#include "motion_core/analysis/fourier.h"

#include <mutex>

#include <fftw3.h>

namespace servodesk {
namespace {

/// Of FFTW's functions, only fftw_execute() is thread-safe.
std::mutex& plannerMutex() {
    static std::mutex mutex;
    return mutex;
}

}  // namespace

Fourier::Fourier(std::size_t length) : samples_(length), bins_(length / 2 + 1) {
    const std::scoped_lock lock(plannerMutex());
    forward_ = fftw_plan_dft_r2c_1d(static_cast<int>(length), samples_.data(),
                                    reinterpret_cast<fftw_complex*>(bins_.data()), FFTW_ESTIMATE);
}

Fourier::~Fourier() {
    const std::scoped_lock lock(plannerMutex());
    fftw_destroy_plan(forward_);
    if (backward_ != nullptr) {
        fftw_destroy_plan(backward_);
    }
}

void Fourier::forward() {
    fftw_execute(forward_);
}

void Fourier::backward() {
    if (backward_ == nullptr) {
        const std::scoped_lock lock(plannerMutex());
        backward_ = fftw_plan_dft_c2r_1d(static_cast<int>(samples_.size()),
                                         reinterpret_cast<fftw_complex*>(bins_.data()), samples_.data(),
                                         FFTW_ESTIMATE);
    }
    fftw_execute(backward_);
}

}  // namespace servodesk
