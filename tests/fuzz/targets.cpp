#include "tests/fuzz/targets.h"

#include <array>

#include "tests/fuzz/controller/feeds.h"
#include "tests/fuzz/files/feeds.h"
#include "tests/fuzz/wires/feeds.h"

namespace servodesk::fuzz {

std::span<const Target> targets() {
    constexpr Target::Form binary = Target::Form::Binary;
    static constexpr std::array all{
        Target{"csv", feedCsv},
        Target{"typed-values", feedTypedValue},
        Target{"cam-text", feedCamText},
        Target{"json", feedJson},
        Target{"register-lists", feedRegisterList},
        Target{"descriptions", feedDescription},
        Target{"ini", feedIni},
        Target{"recipe", feedRecipe},
        Target{"math", feedMath},
        Target{"capture-csv", feedCaptureCsv},
        Target{"spectrum-csv", feedSpectrumCsv},
        Target{"capture-file", feedCaptureFile, binary},
        Target{"tga-tgz", feedTgaOrTgz, binary},
        Target{"can", feedCan, binary},
        Target{"ethercat", feedEthercat, binary},
        Target{"coe", feedCoe, binary},
        Target{"canopen-node", feedCanopenNode, binary},
        Target{"noisy-bus", feedNoisyBus, binary},
        Target{"simulators", feedSimulator, binary},
        Target{"gcode", feedGcode},
        Target{"modbus", feedModbus, binary},
        Target{"plc-library", feedPlcLibrary, binary},
    };
    return all;
}

}  // namespace servodesk::fuzz
