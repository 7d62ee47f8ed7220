// Every reader of a file that people type or save, with every form that editors and spreadsheets give it.
#include <filesystem>

#include <QProcess>
#include <QRegularExpression>

#include <gmock/gmock.h>
#include <sys/stat.h>

#include "app/backup/parameter_set.h"
#include "app/cams/files/cam_files.h"
#include "app/device/address_map.h"
#include "app/dictionaries/description_file.h"
#include "app/ethercat/esi.h"
#include "app/modbus/variables.h"
#include "app/motion/recipe.h"
#include "app/motion/tgm_ini.h"
#include "app/project/project_file.h"
#include "app/scope/capture_file.h"
#include "app/tgz/registers/register_list.h"
#include "app/tuning/history/history.h"
#include "protocols/base/text.h"
#include "tests/support/messages.h"
#include "tests/support/paths.h"
#include "ui/scope/analysis/saved_spectrum.h"

namespace servodesk::test {
namespace {

using testing::HasSubstr;

/// What a reader has understood, in a line.
using Digest = Result<std::string>;

Digest camDigest(const std::string& path) {
    return cams::loadCam(path).map([](const cams::LoadedCam& cam) {
        const camming::Table& table = cam.design.table;
        return Text::tr("%1 rows: %2 %3 %4")
            .arg(table.usedRows(), table.row(1).code, table.row(1).qm, table.row(2).qs);
    });
}

Digest mapDigest(const std::string& path) {
    return loadAddressMap(path)
        .and_then(
            [](const AddressMap& map) { return applyAddressMap(Dictionary("tga"), map, Evidence::UserFile); })
        .map([](const Dictionary& dictionary) {
            std::string text;
            for (const ParameterRef& each : dictionary.parameters()) {
                text += Text::tr("%1 %2 %3 %4;").arg(each->name, *each->address, *each->scale, each->help);
            }
            return text;
        });
}

Digest registerDigest(const std::string& path) {
    return tgz::readRegisterList(path).map([](const tgz::RegisterList& list) {
        std::string text = list.warnings.empty() ? "" : list.warnings.begin()->second;
        for (const tgz::ListedRegister& each : list.registers) {
            text += Text::tr("%1 %2 %3 %4;")
                        .arg(each.name, formatHex(each.index.value_or(0), 4), each.max.value_or(0),
                             each.description);
        }
        return text;
    });
}

Digest variableDigest(const std::string& path) {
    return readTextFile(path, modbus::kLargestListBytes)
        .and_then(modbus::parseVariableRows)
        .and_then(modbus::variablesOf)
        .map([](const std::vector<modbus::Variable>& variables) {
            const modbus::Variable& first = variables.at(0);
            return Text::tr("%1 %2 %3")
                .arg(first.parameter.name, first.place, first.parameter.scale.value_or(0));
        });
}

Digest captureDigest(const std::string& path) {
    return loadCapture(path).map([](const Capture& capture) {
        const Channel& channel = capture.channels.at(0);
        return capture.damage + Text::tr("%1, %2 samples: %3 %4 at %5 ns")
                                    .arg(channel.name, channel.trace.size(), channel.trace.value(0),
                                         channel.trace.value(1), channel.trace.time(1).count());
    });
}

Digest spectrumDigest(const std::string& path) {
    // As the window does.
    const Result<Capture> capture = loadCapture(path);
    return ui::loadSpectrum(path)
        .value_or(fail(Cause::Invalid, messageOf(capture)))
        .map([&](const ui::Chart& chart) {
            const XyPoint point = chart.curves.at(0).points->at(0);
            return Text::tr("%1 %2: %3 %4")
                .arg(capture ? "capture" : "spectrum", chart.curves[0].title.toStdString(), point.x, point.y);
        });
}

Digest iniDigest(const std::string& path) {
    return motion::readTgmIni(path)
        .and_then([&](const std::string& text) { return motion::parseTgmIni(text, path); })
        .map([](const core::Settings& settings) {
            return Text::tr("%1 %2").arg(settings.cycleUs, settings.servos[1].limits.speedRpm.value_or(0));
        });
}

Digest dictionaryDigest(const std::string& path) {
    return loadDescriptionFile(path).map([](const DescriptionFile& file) {
        const canopen::ObjectDescription& object = file.devices.at(0).objects.at(0);
        return Text::tr("%1 %2 %3")
            .arg(formatHex(object.index, 4), object.name, object.entries.at(0).defaultValue);
    });
}

Digest recipeDigest(const std::string& path) {
    return motion::readRecipe(path).map([&](const std::string&) {
        QProcess run;
        run.setProcessChannelMode(QProcess::MergedChannels);
        run.start(QString::fromStdString(programPath("servoctl")), {"run", QString::fromStdString(path)});
        run.waitForFinished();
        return run.readAll().simplified().toStdString();
    });
}

Digest parameterDigest(const std::string& path) {
    return loadParameterSet(path).map([](const ParameterSet& set) {
        return Text::tr("%1 %2").arg(set.title, toNumber(set.values.at("speed_kp")).value());
    });
}

Digest projectDigest(const std::string& path) {
    return loadProject(path).map([](const Project& project) {
        const ProjectAxis& axis = project.axes.at(0);
        return Text::tr("%1 %2").arg(axis.name, axis.tuning.at(1)->steps.at(0)->size);
    });
}

/// What a format allows beside encodings and line ends.
enum Trait : unsigned { AnyCase = 1, Separators = 2, DecimalCommas = 4, Titles = 8 };
constexpr unsigned kTableTraits = AnyCase | Separators | DecimalCommas | Titles;

struct Reader {
    const char* name;
    const char* extension;
    Digest (*read)(const std::string& path);
    std::size_t limitBytes;
    unsigned traits;
    const char* titleMark;  ///< what makes a line a title
    const char* sample;
    const char* expected;  ///< in lower case
};

void PrintTo(const Reader& reader, std::ostream* stream) {
    *stream << reader.name;
}

const std::vector<Reader> kReaders{
    {"CamCsv", "csv", camDigest, 4 * kMebibyte, kTableTraits, "",
     "codeG,codeQm,codeQs,note\n132,1500.0,50,žluťoučký\n135,90,-45,\n", "2 rows: 132 1500 -45"},
    {"Qcl", "qcl", camDigest, 4 * kMebibyte, AnyCase | Titles, "; ",
     "X:codeG1 = 132 ; žluťoučký\nX:codeQm1 = 1500\nX:codeG2 = 135\nX:codeQs2 = -45\n",
     "2 rows: 132 1500 -45"},
    {"CamDesign", "sdcam", camDigest, 64 * kMebibyte, 0, "",
     R"({"format": "servodesk-cam", "version": 1, "name": "žluťoučký",
         "rows": [{"codeG": 132, "codeQm": 1500}, {"codeG": 135, "codeQs": -45}]})",
     "2 rows: 132 1500 -45"},
    {"AddressMap", "csv", mapDigest, 4 * kMebibyte, kTableTraits, "",
     "name,address,type,scale,note\nheat,0x0100,i16,32.768,žluťoučký\nfan,$1A0,u16,0.5,\n",
     "heat 256 32.768 žluťoučký;fan 416 0.5 ;"},
    {"RegisterList", "csv", registerDigest, 4 * kMebibyte, kTableTraits, "",
     "name,group,number,max,description\nX-Heat,3,5,1500.0,žluťoučký\n", "x-heat 0x2305 1500 žluťoučký;"},
    {"ModbusVariables", "csv", variableDigest, 4 * kMebibyte, kTableTraits, "",
     "name,register,type,scale\nžluťoučký,16,i32,12.5\n", "žluťoučký 16 12.5"},
    {"CaptureCsv", "csv", captureDigest, 2048 * kMebibyte, kTableTraits, "",
     "time,žluťoučký\n0,1.234\n0.001,-1234.5\n0.002,3\n",
     "žluťoučký, 3 samples: 1.234 -1234.5 at 1000000 ns"},
    {"CzechCaptureCsv", "csv", captureDigest, 2048 * kMebibyte, kTableTraits, "",
     "Vzorek,Čas [ms],chod\n1,0,PRAVDA\n2,0.5,NEPRAVDA\n", "chod, 2 samples: 1 0 at 500000 ns"},
    {"Spectrum", "csv", spectrumDigest, 2048 * kMebibyte, kTableTraits, "",
     "frequency [Hz],žluťoučký [rpm peak]\n15.625,1.234\n31.25,0.5\n", "spectrum žluťoučký: 15.625 1.234"},
    {"TgmIni", "ini", iniDigest, motion::kLargestIniBytes, AnyCase | DecimalCommas | Titles, "; ",
     "[System]\nCycle_Time=250 ; žluťoučký\n[ServoDesk_Limits]\nServo[01].Speed_rpm=1234.5\n", "250 1234.5"},
    {"Eds", "eds", dictionaryDigest, 64 * kMebibyte, AnyCase | DecimalCommas | Titles, "",
     "[2001]\nParameterName=žluťoučký\nDataType=0x0008\nAccessType=rw\nDefaultValue=1234.5\n",
     "0x2001 žluťoučký 1234.5"},
    {"Esi", "xml", dictionaryDigest, 64 * kMebibyte, 0, "",
     R"(<?xml version="1.0" encoding="windows-1250"?>
        <EtherCATInfo><Vendor><Id>1</Id></Vendor><Descriptions><Devices><Device><Type ProductCode="1">X</Type>
        <Profile><Dictionary><Objects><Object><Index>#x2001</Index><Name>žluťoučký</Name><Type>DINT</Type>
        <BitSize>32</BitSize><Info><DefaultValue>7</DefaultValue></Info></Object></Objects></Dictionary></Profile>
        </Device></Devices></Descriptions></EtherCATInfo>)",
     "0x2001 žluťoučký 7"},
    {"Recipe", "recipe", recipeDigest, 32 * kMebibyte, AnyCase | Titles, "# ",
     "Cam[3] = 1234 # žluťoučký\nprint Cam[3] + 0.5\n", "1234.5"},
    {"ParameterSet", "sdparams", parameterDigest, 64 * kMebibyte, 0, "",
     R"({"format": "servodesk-parameters", "version": 1, "family": "tga", "title": "žluťoučký",
         "values": {"speed_kp": 12.5}})",
     "žluťoučký 12.5"},
    {"ProjectWithTuning", "sdproj", projectDigest, 64 * kMebibyte, 0, "",
     R"({"format": "servodesk-project", "version": 1, "axes": [{"name": "žluťoučký", "device": "tga:sim",
         "tuning": {"format": "servodesk-tuning", "version": 1,
                    "axes": {"1": {"steps": [{"id": 1, "size": 12.5}]}}}}]})",
     "žluťoučký 12.5"},
};

std::string asUtf16(const std::string& text, bool isBigEndian) {
    std::string bytes;
    for (const char16_t letter : QString::fromStdString(text).toStdU16String()) {
        const auto high = static_cast<char>(letter >> 8U);
        const auto low = static_cast<char>(letter);
        bytes += {isBigEndian ? high : low, isBigEndian ? low : high};
    }
    return bytes;
}

std::string asWindows1250(std::string text) {
    for (const auto& [letter, code] :
         {std::pair("ž", "\x9E"), {"ť", "\x9D"}, {"č", "\xE8"}, {"ý", "\xFD"}, {"Č", "\xC8"}}) {
        text = replaced(text, letter, code);
    }
    return text;
}

std::string withDecimalCommas(const std::string& text, const char* quote = "") {
    return QString::fromStdString(text)
        .replace(QRegularExpression(R"((-?\d+)\.(\d+))"), QString(quote) + R"(\1,\2)" + quote)
        .toStdString();
}

std::string inCapitals(std::string text) {
    for (char& letter : text) {
        letter = letter >= 'a' && letter <= 'z' ? static_cast<char>(letter - 'a' + 'A') : letter;
    }
    return text;
}

struct SavedForm {
    const char* name;
    unsigned needs;
    std::string bytes;
};

std::vector<SavedForm> savedFormsOf(const Reader& reader) {
    const std::string text = reader.sample;
    const std::string title = Text::tr("%1Line 4, knife\n%1Saved by Novak\n\n").arg(reader.titleMark);
    const std::string czech = withDecimalCommas(replaced(text, ",", ";"));
    return {
        {"as it is", 0, text},
        {"byte-order mark", 0, "\xEF\xBB\xBF" + text},
        {"UTF-16 LE", 0, "\xFF\xFE" + asUtf16(replaced(text, "\n", "\r\n"), false)},
        {"UTF-16 BE", 0, "\xFE\xFF" + asUtf16(text, true)},
        {"UTF-16 without a mark", 0, asUtf16(text, false)},
        {"Windows-1250", 0, asWindows1250(text)},
        {"CRLF", 0, replaced(text, "\n", "\r\n")},
        {"CR", 0, replaced(text, "\n", "\r")},
        {"no last line end", 0, std::string(trimmed(text))},
        {"empty lines", 0, "\n" + replaced(text, "\n", "\n \n\n")},
        {"capitals", AnyCase, inCapitals(text)},
        {"title rows", Titles, title + text},
        {"semicolons", Separators, replaced(text, ",", ";")},
        {"tabs", Separators, replaced(text, ",", "\t")},
        {"bars", Separators, replaced(text, ",", "|")},
        {"rows of empty cells", Separators, replaced(text, "\n", "\n,,\n")},
        {"decimal commas", DecimalCommas,
         withDecimalCommas(text, (reader.traits & Separators) != 0 ? "\"" : "")},
        {"a Czech spreadsheet's", kTableTraits, asWindows1250(replaced(title + czech, "\n", ";\r\n"))},
    };
}

class EveryReader : public testing::TestWithParam<Reader> {
protected:
    TemporaryFolder folder_;
    std::string path_ = folder_.path(std::string("file.") + GetParam().extension);
};

TEST_P(EveryReader, GivesTheSameResultInEveryForm) {
    for (const SavedForm& form : savedFormsOf(GetParam())) {
        if ((GetParam().traits & form.needs) == form.needs) {
            ASSERT_TRUE(writeFile(path_, form.bytes));
            const Digest digest = GetParam().read(path_);
            EXPECT_EQ(digest ? lowered(*digest) : messageOf(digest), GetParam().expected) << form.name;
        }
    }
}

TEST_P(EveryReader, RefusesAFileBeyondItsLimitAndADevice) {
    ASSERT_TRUE(writeFile(path_, GetParam().sample));
    std::filesystem::resize_file(path_, GetParam().limitBytes + 1);
    EXPECT_THAT(messageOf(GetParam().read(path_)),
                testing::AnyOf(HasSubstr("larger than the limit"), HasSubstr("2 GiB at most")));
    EXPECT_THAT(messageOf(GetParam().read("/dev/zero")), HasSubstr("it is a device"));
}

INSTANTIATE_TEST_SUITE_P(Files, EveryReader, testing::ValuesIn(kReaders), testing::PrintToStringParamName());

std::string repeatedText(const std::string& text, std::size_t count) {
    return join(std::vector(count, text), "");
}

TEST(Readers, NameTheCauseOfWhatIsAmbiguousOrPastALimit) {
    struct Case {
        Digest (*read)(const std::string& path);
        std::string text;
        const char* cause;
    };
    const std::string wide = repeatedText(",c", 16'384);
    const std::vector<Case> cases{
        {mapDigest, "name;address;type;scale\nheat;0x100;i16;32,768\n", "could mean 32.768 or 32768"},
        {mapDigest, "name;address;type;scale\na;0x100;i16;1.000\nb;0x101;i16;0,5\n",
         "may separate thousands"},
        {mapDigest, "name,address,type,scale\nheat,0x100,i16,0,5\n", "Is there a decimal comma"},
        {mapDigest, "name,address" + wide + "\n", "more than 16384 cells"},
        {mapDigest, "name,address" + repeatedText(",c", 5000) + repeatedText("\na", 5000),
         "too many rows lack"},
        {camDigest, "codeG" + wide + ",codeQm\n132\n", "more than 16384 cells"},
        {camDigest, "codeG;codeQm\n#NENÍ_K_DISPOZICI;5\n", "is not a number"},
        {camDigest, "{\"a\":" + repeatedText("[", 1025), "more than 1024 levels"},
        {captureDigest, "time,a\n0,\"1,500\"\n1,2\n", "could mean 1.5 or 1500"},
        {captureDigest, repeatedText("1,", 20'000) + "\n", "more than 16384 cells"},
        {spectrumDigest, "frequency [Hz];a\n15,625;1\n", "could mean 15.625 or 15625"},
        {spectrumDigest, "frequency [Hz],a\n15,6,1\n", "Is there a decimal comma"},
        {iniDigest, "[ServoDesk_Limits]\nServo[01].Speed_rpm=1,500\n", "could mean 1.5 or 1500"},
        {dictionaryDigest, repeatedText("<a>", 65), "nested more than 64 deep"},
    };
    const TemporaryFolder folder;
    for (const Case& each : cases) {
        ASSERT_TRUE(writeFile(folder.path("file"), each.text));
        EXPECT_THAT(messageOf(each.read(folder.path("file"))), HasSubstr(each.cause));
    }
}

TEST(Readers, RefuseAnEsiWhoseSlotsMultiplyItBeyondTheLimit) {
    const TemporaryFolder folder;
    const std::string slots = repeatedText("<Slot><ModuleIdent Default='1'>1</ModuleIdent></Slot>", 256);
    const std::string entries = repeatedText("<Entry><Index>1</Index><BitLen>65535</BitLen></Entry>", 50);
    ASSERT_TRUE(writeFile(folder.path("esi.xml"),
                          "<EtherCATInfo><Vendor><Id>1</Id></Vendor><Descriptions><Devices><Device><Slots>" +
                              slots +
                              "</Slots></Device></Devices><Modules><Module><Type ModuleIdent='1'/><RxPdo>"
                              "<Index>1</Index>" +
                              entries + "</RxPdo></Module></Modules></Descriptions></EtherCATInfo>"));
    EXPECT_THAT(messageOf(loadEsi(folder.path("esi.xml"))), HasSubstr("more than 2000000 elements"));
}

TEST(Readers, GiveUpASilentPipeAndReadThatOfAShell) {
    const TemporaryFolder folder;
    ASSERT_EQ(mkfifo(folder.path("pipe").c_str(), 0600), 0);
    EXPECT_THAT(messageOf(loadProject(folder.path("pipe"))), HasSubstr("nothing came through it"));

    std::array<int, 2> ends{};
    ASSERT_EQ(pipe(ends.data()), 0);
    ASSERT_EQ(write(ends[1], "text", 4), 4);
    close(ends[1]);
    EXPECT_EQ(readFile("/dev/fd/" + std::to_string(ends[0]), 100).value_or(""), "text");
    close(ends[0]);
    EXPECT_EQ(readFile("/dev/null", 100).value_or("refused"), "");
}

}  // namespace
}  // namespace servodesk::test
