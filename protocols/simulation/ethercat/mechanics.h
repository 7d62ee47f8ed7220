#pragma once

#include <cstdint>

namespace servodesk::sim {

/// What a simulated EtherCAT axis moves, and how its drive sees that. The defaults are the rigid demo axis.
struct Mechanics {
    double motorKgM2 = 1e-4;
    double loadKgM2 = 4e-4;
    /// A negative one stands for swapped phases.
    double torqueNmPerA = 0.1;
    /// Of the load on its spring against a held shaft. 0: it is coupled rigidly.
    double antiResonanceHz = 0;
    double damping = 0.02;
    /// The whole play at the spring.
    double backlashRad = 0;
    /// Dry: each holds its body against any smaller torque.
    double motorFrictionNm = 0;
    double loadFrictionNm = 0;
    double viscousNmPerRadS = 0;
    /// Pulls the load in the negative direction.
    double weightNm = 0;

    /// 0: the speed loop runs in every step, on the true speed. Otherwise it differences the encoder at this
    /// period, and its output acts one period later. The next three need that.
    double speedLoopS = 0;
    int encoderBits = 32;
    /// A torque that no sensor sees, as the r.m.s. current that would make it. It is drawn anew each period.
    double disturbanceA = 0;
    std::uint64_t seed = 1;

    static Mechanics springy() { return {.antiResonanceHz = 60}; }
    /// The springy load under a 4 kHz speed loop on a 16-bit encoder, with a disturbance.
    static Mechanics referenceRig() {
        return {.antiResonanceHz = 60, .speedLoopS = 250e-6, .encoderBits = 16, .disturbanceA = 0.03};
    }
};

}  // namespace servodesk::sim
