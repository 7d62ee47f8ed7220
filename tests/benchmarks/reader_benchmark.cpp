// Each reader on a file of a generous usual size and on one ten times as large, in ordinary and in awkward
// shapes. Ratios near 10 mean that it grows in step with its input; a quadratic one gives 100.
#include <ctime>

#include <benchmark/benchmark.h>
#include <malloc.h>

#include "app/backup/parameter_set.h"
#include "app/cams/files/cam_files.h"
#include "app/device/address_map.h"
#include "app/dictionaries/description_file.h"
#include "app/motion/recipe.h"
#include "app/motion/tgm_ini.h"
#include "app/project/project_file.h"
#include "app/scope/capture_file.h"
#include "app/tgz/registers/user_registers.h"
#include "protocols/base/text.h"
#include "tests/support/allocation_count.h"
#include "tests/support/paths.h"
#include "ui/scope/analysis/saved_spectrum.h"

namespace servodesk {
namespace {

using FileReader = bool (*)(const std::string& path);

bool readsCam(const std::string& path) {
    return cams::loadCams(path).has_value();
}

bool readsMap(const std::string& path) {
    const Result<AddressMap> map = loadAddressMap(path);
    return map && applyAddressMap(Dictionary::builtIn("tga"), *map, Evidence::UserFile);
}

bool readsRegisters(const std::string& path) {
    std::vector<tgz::Register> registers = tgz::knownRegisters().registers;
    Result<tgz::RegisterList> list = tgz::readRegisterList(path);
    if (list) {
        tgz::addUserRegisters(registers, *list);
    }
    return list.has_value();
}

bool readsCapture(const std::string& path) {
    return loadCapture(path).has_value();
}

bool readsSpectrum(const std::string& path) {
    const std::optional<Result<ui::Chart>> chart = ui::loadSpectrum(path);
    return chart && *chart;
}

bool readsIni(const std::string& path) {
    const Result<std::string> text = motion::readTgmIni(path);
    return text && motion::parseTgmIni(*text, path);
}

bool readsDictionary(const std::string& path) {
    return loadDescriptionFile(path).has_value();
}

bool readsRecipe(const std::string& path) {
    const Result<std::string> text = motion::readRecipe(path);
    return text && motion::compileRecipe(*text).errors.empty();
}

bool readsParameters(const std::string& path) {
    return loadParameterSet(path).has_value();
}

bool readsProject(const std::string& path) {
    return loadProject(path).has_value();
}

/// A file is these pieces in turn. The second and the fourth are repeated, with a rising number for each "@"
/// and four hex digits from 2000 for each "$".
struct FileShape {
    const char* name;
    FileReader read;
    std::uint64_t usualCount;
    std::vector<std::string> pieces;
    bool isRefused = false;
    bool isBinaryCapture = false;  ///< converted from that table
};

std::vector<FileShape> fileShapes() {
    const std::string camHeader = "codeG,codeQm,codeQs";
    const std::string esiStart =
        "<EtherCATInfo><Vendor><Id>1</Id></Vendor><Descriptions><Devices><Device>"
        "<Type>X</Type><Profile><Dictionary><Objects>";
    const std::string esiEnd =
        "</Objects></Dictionary></Profile></Device></Devices></Descriptions></EtherCATInfo>";
    const std::string esiObject =
        "<Object><Index>#x$</Index><Name>n</Name><Type>DINT</Type><BitSize>32</BitSize></Object>";
    const std::string edsObject = "ParameterName=n\nDataType=7\nAccessType=rw\n";
    const std::string project = R"({"format":"servodesk-project","version":1,)";
    return {
        {"CamCsv/rows", readsCam, 12, {camHeader + "\n", "132,100,50\n"}},
        {"CamCsv/longLine", readsCam, 100'000, {"", "x", "\n" + camHeader + "\n132,100,50\n"}},
        {"CamCsv/columnsAndRemarks", readsCam, 1000, {camHeader, ",note", "\n132,100,50\n", "some prose\n"}},
        {"Qcl/program", readsCam, 2000, {"CONST\n", "K@ @\n", "BEGIN\n", "X:codeG1 = K132\n"}},
        {"Qcl/longLine", readsCam, 50'000, {"", "a:", "\nX:codeG1 = 132\n"}},
        {"CamDesign/keys",
         readsCam,
         5000,
         {R"({"format":"servodesk-cam","version":1)", R"(,"k@":1,"k":2)", "}"}},
        {"AddressMap/rows", readsMap, 490, {"name,address,type,kind\n", "n@,0x$,u16,setting\n"}},
        {"AddressMap/titles", readsMap, 2000, {"", "a title\n", "name,address\n"}},
        {"AddressMap/strayQuotes", readsMap, 500, {"", "a\",\"\n", "name,address\n"}},
        {"AddressMap/columns", readsMap, 1000, {"name,address", ",c", "\na\n"}},
        {"RegisterList/rows", readsRegisters, 800, {"name,index\n", "X-n@,0x$\n"}},
        {"RegisterList/oneName", readsRegisters, 800, {"name,index,section\n", "Mode,0x$,s@\n"}},
        {"RegisterList/oneAddress", readsRegisters, 800, {"name,index\n", "X-n@,0x3F01\n"}},
        {"CaptureCsv/rows", readsCapture, 50'000, {"time,a,b,c\n", "@,1.5,-@.25,7\n"}},
        {"CaptureCsv/columnsOfOneName", readsCapture, 50, {"time", ",a", "\n0", ",1", "\n"}},
        {"CaptureCsv/longLine", readsCapture, 100'000, {"", "x", "\ntime,a\n0,1\n1,2\n"}},
        {"CaptureCsv/strayQuotes", readsCapture, 1000, {"", "a\",\"\n"}, true},
        {"Capture/samples", readsCapture, 100'000, {"time,a,b,c\n", "@,1.5,-@.25,7\n"}, false, true},
        {"Spectrum/rows", readsSpectrum, 8192, {"frequency [Hz];a [rpm]\n", "@,5;0,125\n"}},
        {"TgmIni/sections", readsIni, 1000, {"", "[s@]\nk=1\n"}},
        {"TgmIni/oneKey", readsIni, 1000, {"[System]\n", "Cycle_Time=250\n"}},
        {"TgmIni/longLine", readsIni, 20'000, {"[System]\n", "k", "=1\n"}},
        {"Eds/objectsOfOneName", readsDictionary, 2000, {"", "[$]\n" + edsObject}},
        {"Eds/sections", readsDictionary, 5000, {"[2000]\n" + edsObject, "k@=1\n", "", "[s@]\n"}},
        {"Esi/objectsOfOneName", readsDictionary, 2000, {esiStart, esiObject, esiEnd}},
        {"Esi/attributes", readsDictionary, 5000, {esiStart + "<a", " a@='1'", "/>" + esiEnd}},
        {"Recipe/lines", readsRecipe, 5000, {"", "Cam[@] = Cam[0] + @\n"}},
        {"Recipe/longLine", readsRecipe, 20'000, {"Cam[0] = ", "1+", "1\n"}, true},
        {"ParameterSet/values",
         readsParameters,
         1000,
         {R"({"format":"servodesk-parameters","version":1,"family":"tgz","values":{)", R"("n@":1.5,)",
          R"("n":1}})"}},
        {"Project/axesAndCams",
         readsProject,
         64,
         {project + R"("axes":[)", R"({"name":"a@","device":"tga:sim"},)",
          R"({"name":"a","device":"tga:sim"}],"camDesigns":[)", R"({"format":"servodesk-cam","version":1},)",
          R"({"format":"servodesk-cam","version":1}]})"}},
        {"Project/tuningSteps",
         readsProject,
         60,
         {project + R"("axes":[{"name":"a","device":"tga:sim","tuning":{"format":"servodesk-tuning",)"
                    R"("version":1,"axes":{"1":{"steps":[)",
          R"({"id":1,"size":@},)", R"({"id":1}]}}}}]})"}},
    };
}

std::string textOfShape(const FileShape& shape, std::uint64_t count) {
    std::string text;
    for (std::size_t piece = 0; piece < shape.pieces.size(); ++piece) {
        for (std::uint64_t number = 0; number < (piece % 2 == 1 ? count : 1); ++number) {
            text += replaced(replaced(shape.pieces[piece], "@", std::to_string(number)), "$",
                             formatHex(0x2000 + number, 4).substr(2));
        }
    }
    return text;
}

double statusKibibytes(const std::string& key) {
    const std::string status = readFile("/proc/self/status", kMebibyte).value_or("");
    const std::size_t at = status.find(key);
    return at == std::string::npos ? 0 : std::stod(status.substr(at + key.size()));
}

struct ReadingCost {
    bool isAsExpected = false;
    double bytes = 0;
    double cpuMs = 0;
    double allocations = 0;
    double peakKibibytes = 0;
};

ReadingCost costOfReading(const FileShape& shape, std::uint64_t count) {
    const test::TemporaryFolder folder;
    const std::string path = folder.path("file");
    ReadingCost cost;
    {
        const std::string text = textOfShape(shape, count);
        cost.bytes = static_cast<double>(text.size());
        cost.isAsExpected = writeFile(path, text) &&
                            (!shape.isBinaryCapture || saveCapture(path, loadCapture(path).value())) &&
                            shape.read(path) != shape.isRefused;
    }
    // Gives free memory back, and resets the kernel's mark of the most that was resident.
    malloc_trim(0);
    cost.isAsExpected = appendToFile("/proc/self/clear_refs", "5") && cost.isAsExpected;
    const double residentBefore = statusKibibytes("VmRSS:");
    cost.allocations = static_cast<double>(test::countAllocations([&] { shape.read(path); }));
    cost.peakKibibytes = statusKibibytes("VmHWM:") - residentBefore;

    const std::clock_t start = std::clock();
    int reads = 0;
    for (; std::clock() - start < CLOCKS_PER_SEC / 10; ++reads) {
        shape.read(path);
    }
    cost.cpuMs = 1000.0 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC / reads;
    return cost;
}

void measureGrowth(benchmark::State& state, const FileShape& shape) {
    for ([[maybe_unused]] auto turn : state) {
        const ReadingCost usual = costOfReading(shape, shape.usualCount);
        const ReadingCost tenfold = costOfReading(shape, 10 * shape.usualCount);
        if (!usual.isAsExpected || !tenfold.isAsExpected) {
            state.SkipWithError("The file was not read as expected, or its memory cannot be measured.");
            return;
        }
        state.counters["usual_kB"] = usual.bytes / 1000;
        state.counters["usual_ms"] = usual.cpuMs;
        state.counters["time_ratio"] = tenfold.cpuMs / usual.cpuMs;
        state.counters["allocation_ratio"] = tenfold.allocations / usual.allocations;
        state.counters["usual_peak_MiB"] = usual.peakKibibytes / 1024;
        state.counters["tenfold_peak_MiB"] = tenfold.peakKibibytes / 1024;
    }
}

[[maybe_unused]] const bool kAreReadersRegistered = [] {
    for (const FileShape& shape : fileShapes()) {
        benchmark::RegisterBenchmark((std::string("ReaderGrowth/") + shape.name).c_str(), measureGrowth,
                                     shape)
            ->Iterations(1)
            ->Unit(benchmark::kMillisecond);
    }
    return true;
}();

}  // namespace
}  // namespace servodesk
