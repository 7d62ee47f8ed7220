#pragma once

#include <vector>

#include "motion_core/plc/mirrored_registers.h"

namespace servodesk::core {
class ServoGroup;
}

namespace servodesk::core::plc {

/// What a PLC may write, beyond TGM_Data, the cams and the timers.
struct Rights {
    ServoMask servos = 0;
    /// The DIO units, and the interpolators' M functions, feed override and stops.
    bool hasOutputs = false;
};

/// Stores that were undone.
struct Refusals {
    ServoMask servos = 0;
    bool hasOutputs = false;
    bool hasInterpolators = false;
    bool hasReadOnly = false;
};

/// The servos in Mode 6, 7 or 8 on that interpolator. Unlike ServoGroup::servosOnPaths(), which is as of the
/// last cycle, it counts one that was connected since.
ServoMask followersOf(const Memories& memories, std::size_t interpolator);

/// The PLC's copy of the registers. Its stores come back as ordinary writes between two cycles, so the cycle
/// never races with them, and they pass every check that any other write does.
class Mirror {
public:
    /// `link` is the start of the shared file, and all zeros.
    explicit Mirror(std::byte* link);

    /// Shows what has changed in the core, but leaves a store that is still to be collected.
    void publish(const Memories& memories);
    Refusals collect(ServoGroup& servos, const Rights& rights);

private:
    struct Word {
        std::uint32_t offset;
        RegisterType type;
        Access access;
    };
    struct Span {
        std::uint32_t offset;
        std::uint32_t bytes;
    };

    /// One memory.
    struct Area {
        void listWords();
        void findSpans();
        bool differ(const std::byte* one, const std::byte* other) const;

        Memory memory;
        std::size_t inCore;  ///< from the start of Memories
        std::byte* shown;
        std::size_t blockBytes;
        std::size_t blockCount;
        /// What the PLC saw when it was last asked or told.
        std::vector<std::byte> known = std::vector<std::byte>(blockBytes * blockCount);
        std::vector<Word> words;
        std::vector<Span> spans;
    };

    void findStores(Area& area, std::size_t start);
    void applyStores(const Area& area, std::size_t block, ServoGroup& servos, const Rights& rights,
                     Refusals& refusals);

    std::vector<Area> areas_;
    /// Of the block at hand.
    std::vector<const Word*> stored_;
};

}  // namespace servodesk::core::plc
