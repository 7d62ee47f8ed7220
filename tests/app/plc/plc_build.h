#pragma once

#include <gmock/gmock.h>

#include "app/files/file_io.h"
#include "tests/support/paths.h"
#include "tests/support/real_io.h"

namespace servodesk::test {

/// Builds PLCs as a user would.
class PlcBuilder {
public:
    /// The path of the result. `command` is the compiler with its flags.
    std::string compile(const std::string& source, const std::string& command = "cc -shared -fPIC -O2") {
        const std::string stem = folder.path("plc" + std::to_string(++count_));
        EXPECT_TRUE(writeFile(stem + ".c", source));
        const ProgramOutcome outcome = runProgram("/bin/sh", {"-c", command + R"( -I"$1" -o "$2.so" "$2.c")",
                                                              "sh", sourcePath("plc/include"), stem});
        EXPECT_EQ(outcome.status, 0) << outcome.err;
        return stem + ".so";
    }

    struct Bodies {
        std::string ini;
        std::string program01;
        std::string program02;
        std::string program03;
        std::string program04;
        std::string before;
    };
    /// They have S for the servos, and D(n) for the nth int32 of TGM_Data.
    static std::string sourceOf(const Bodies& bodies) {
        const auto program = [](const std::string& name, const std::string& body) {
            return "int32_t Program_" + name + "(PLC_DATA* plc) { (void)plc; " + body + "\nreturn 1; }\n";
        };
        return "#include <servodesk_plc.h>\n#include <stdlib.h>\n#define S (plc->pServo_Memory)\n"
               "#define D(n) TGM_DATA(plc, int32_t, 4 * (n))\n" +
               bodies.before + "\n" + program("Ini", bodies.ini) + program("01", bodies.program01) +
               program("02", bodies.program02) + program("03", bodies.program03) +
               program("04", bodies.program04);
    }
    std::string build(const Bodies& bodies) { return compile(sourceOf(bodies)); }

    TemporaryFolder folder;

private:
    int count_ = 0;
};

/// For Program_04: servos 0 and 1 get their torque and a turn a second, again in every cycle.
inline constexpr const char* kInsistOnSpeed =
    "for (int n = 0; n < 2; ++n) { S[n].Control = 0; S[n].DigitalOut = 1; if (S[n].Status != 3) continue;"
    "  if (S[n].Mode == 0) S[n].Pg.APos = S[n].WritePosition;"
    "  S[n].Pg.Acc = 1 << 26; S[n].Pg.Type = 3; S[n].Mode = 1; S[n].Pg.Speed = 1 << 20; }"
    "plc->pDio_Memory[2].Out[1] = 5; D(0) = D(0) + 1;";

}  // namespace servodesk::test
