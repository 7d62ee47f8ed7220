#pragma once

namespace servodesk {

/// A current or voltage in the rotor's frame, as the r.m.s. value of one phase. q makes the torque.
struct Dq {
    double d = 0;
    double q = 0;
};

}  // namespace servodesk
