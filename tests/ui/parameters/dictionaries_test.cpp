#include <filesystem>

#include <QComboBox>
#include <QDropEvent>
#include <QMimeData>
#include <QPlainTextEdit>

#include "app/files/file_io.h"
#include "tests/ui/parameters/grid_fixture.h"
#include "ui/qt_text.h"
#include "ui/shell/project_actions.h"

namespace servodesk::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

constexpr const char* kValveDcf =
    "[DeviceInfo]\nProductName=Valve\n"
    "[2000]\nParameterName=Opening time\nDataType=6\nAccessType=rw\nDefaultValue=250\nParameterValue=400\n"
    "[2001]\nParameterName=Closing time\nDataType=6\nAccessType=rw\nDefaultValue=soon\n"
    "[2002]\nParameterName=Dead time\nDataType=6\nAccessType=rw\nDefaultValue=5\nParameterValue=5\n";

class Dictionaries : public GridTest {
protected:
    static std::string sample(const std::string& name) { return sourcePath("../shared/samples/" + name); }

    /// The objects and the entries that the grid holds.
    std::pair<std::size_t, std::size_t> counts() {
        std::set<std::uint32_t> objects;
        std::size_t entries = 0;
        const Model& model = grid().parameters();
        for (int line = 0; line < model.rowCount(); ++line) {
            const ParameterRows::Row* row = model.rowAt(line);
            for (const ParameterRef& entry :
                 row != nullptr ? row->parameters() : std::vector<ParameterRef>()) {
                objects.insert(*entry->address);
                ++entries;
            }
        }
        return {objects.size(), entries};
    }

    std::string valveFile() {
        EXPECT_TRUE(writeFile(folder.path("valve.dcf"), kValveDcf));
        return folder.path("valve.dcf");
    }

    std::string warnings() {
        return find<QPlainTextEdit>(window, "dictionaryWarnings").toPlainText().toStdString();
    }
};

TEST_F(Dictionaries, EveryMakersEdsOpensWithItsCounts) {
    if (!std::filesystem::exists(sample("eds/SOURCES.md"))) {
        GTEST_SKIP() << "The makers' sample files are not in " << sample("eds");
    }
    const std::map<std::string, std::pair<std::size_t, std::size_t>> expected{
        {"elmo-gold.dcf", {166, 114 + 344}},       {"faulhaber-mcbl300x.eds", {111, 57 + 212}},
        {"maxon-epos-70-10.eds", {120, 76 + 220}}, {"systec-io-x5.eds", {42, 11 + 238}},
        {"technosoft-ipos.eds", {189, 144 + 200}}, {"zeroerr-edriver.eds", {92, 62 + 154}}};
    for (const auto& [name, size] : expected) {
        open(sample("eds/" + name));
        EXPECT_EQ(counts(), size) << name;
        EXPECT_TRUE(label("descriptionSummary")
                        .endsWith(QString("%1 objects, %2 entries").arg(size.first).arg(size.second)))
            << name;
    }
    for (const char* words : {"0x6040", "6040", "6040.0"}) {
        search(words);
        EXPECT_EQ(grid().parameters().parameter(0)->address, 0x6040U) << words;
    }
    search("1018sub2");
    ASSERT_EQ(labels().size(), 1U);
    EXPECT_EQ(grid().parameters().parameter(0)->subIndex, 2);
}

TEST_F(Dictionaries, EveryMakersEsiOpensWithItsDevicesAndObjects) {
    if (!std::filesystem::exists(sample("ethercat/SOURCES.md"))) {
        GTEST_SKIP() << "The makers' sample files are not in " << sample("ethercat");
    }
    struct Facts {
        std::string file;
        int devices;
        QString identity;
        std::size_t objects;
    };
    for (const Facts& facts :
         std::vector<Facts>{{"delta-asda-a2-e", 1, "0x10305070, revision 0x02040608", 580},
                            {"elmo-gold", 4, "0x00030924, revision 0x00010420", 166},
                            {"nanotec-c5-e", 1, "0x0000004F, revision 0x08A50000", 194},
                            {"stepperonline-a6", 1, "0x00000715, revision 0x00002EF8", 103},
                            {"beckhoff-el9xxx", 58, "0x25683052, revision 0x00150000", 23}}) {
        open(sample("ethercat/esi/" + facts.file + ".xml"));
        auto& devices = *grid().parentWidget()->parentWidget()->findChild<QComboBox*>("describedDevice");
        EXPECT_EQ(devices.count(), facts.devices) << facts.file;
        const int place = devices.findText(facts.identity, Qt::MatchContains);
        ASSERT_GE(place, 0) << facts.file;
        if (facts.devices > 1) {
            choose(devices, devices.itemText(place));
        }
        EXPECT_EQ(counts().first, facts.objects) << facts.file;
    }
}

TEST_F(Dictionaries, ADroppedDcfShowsItsValuesAndItsFlawsAndIsNeverEdited) {
    QMimeData files;
    files.setUrls({QUrl::fromLocalFile(ui::qt(valveFile()))});
    QDragEnterEvent coming({400, 300}, Qt::CopyAction, &files, Qt::LeftButton, {});
    QDropEvent drop({400, 300}, Qt::CopyAction, &files, Qt::LeftButton, {});
    QCoreApplication::sendEvent(&window, &coming);
    QCoreApplication::sendEvent(&window, &drop);
    settle();
    EXPECT_EQ(textOf("0x2000.0"), "400");
    EXPECT_EQ(textOf("0x2000.0", Model::Default), "250");
    EXPECT_FALSE(cellOf("0x2000.0").flags().testFlag(Qt::ItemIsEditable));
    search({});
    choose(find<QComboBox>(window, "onlyChanged"), "Changed from default");
    EXPECT_THAT(labels(), ElementsAre("Opening time"));
    press("descriptionWarnings");
    EXPECT_THAT(warnings(), HasSubstr("valve.dcf:13: "));
}

TEST_F(Dictionaries, AFileThatIsNoDescriptionSaysSo) {
    ASSERT_TRUE(writeFile(folder.path("page.xml"), "<html></html>"));
    open(folder.path("page.xml"));
    EXPECT_THAT(banner("notOpened"), HasSubstr("page.xml"));
    pick("disconnect");
    EXPECT_EQ(window.machine().current(), nullptr);
}

TEST_F(Dictionaries, AProjectFindsItsFilesAfterItsFolderHasMoved) {
    std::filesystem::create_directory(folder.path("old"));
    std::filesystem::rename(valveFile(), folder.path("old/valve.dcf"));
    ASSERT_TRUE(writeFile(folder.path("old/list.csv"), "name,group,number\nC-CAN_Baudrate,0,40\n"));
    open("tgz:sim?registers=" + folder.path("old/list.csv"));
    open(folder.path("old/valve.dcf"));
    ASSERT_TRUE(window.machine().save(folder.path("old/line.sdproj"), {}));
    pick("closeProject");
    std::filesystem::rename(folder.path("old"), folder.path("new"));
    open(folder.path("new/line.sdproj"));
    ASSERT_EQ(window.machine().axes().size(), 2U);
    EXPECT_EQ(device().address().option("registers"), folder.path("new/list.csv"));
    window.machine().setCurrent(window.machine().axes()[1]);
    EXPECT_EQ(textOf("0x2000.0"), "400");
}

TEST_F(Dictionaries, AnUnknownAddressLeadsToTheRegisterListThatMendsIt) {
    open("tgz:sim?strict=1");
    grid().setCurrentIndex(cellOf("C-CAN_Baudrate"));
    EXPECT_EQ(grid().currentIndex().data().toString(), "no address");
    EXPECT_THAT(label("parameterDetails").toStdString(), HasSubstr("register list"));
    press("loadOwnList");
    press("load_registers");
    ASSERT_TRUE(
        writeFile(folder.path("list.csv"), "name,group,number\nC-CAN_Baudrate,0,40\nUseCANbus,x,1\n"));
    chooseFile(folder.path("list.csv"));
    settle();
    EXPECT_EQ(device().dictionary().find("C-CAN_Baudrate")->address, 0x2028U);
    EXPECT_THAT(warnings(), HasSubstr("list.csv:3"));
    press("remove_registers");
    EXPECT_FALSE(device().dictionary().find("C-CAN_Baudrate")->address);
}

TEST_F(Dictionaries, TheOlderFirmwareIsChosenOnlyAfterAWarning) {
    open("tgz:sim");
    press("showDictionary");
    auto& generation = find<QComboBox>(window, "firmwareGeneration");
    choose(generation, generation.itemText(1));
    click(*openDialog(), "cancel");
    EXPECT_EQ(generation.currentIndex(), 0);
    choose(generation, generation.itemText(1));
    press("confirm");
    EXPECT_EQ(generation.currentIndex(), 1);
    EXPECT_EQ(window.machine().current()->address(), "tgz:sim?firmware=older");
}

TEST_F(Dictionaries, ADrivesValuesAreExportedAsDcfAndCsv) {
    openControlled("tgz:sim");
    set("V-K", "4321");
    press("showDictionary");
    press("exportCsv");
    chooseFile(folder.path("drive"));
    settle();
    EXPECT_THAT(readFile(folder.path("drive.csv"), kMebibyte).value_or(""), HasSubstr("4321"));
    press("exportDcf");
    chooseFile(folder.path("drive"));
    settle();
    EXPECT_THAT(label("dictionaryOutcome").toStdString(), HasSubstr("drive.dcf"));
    click(*openDialog(), "cancel");
    const std::uint32_t index = *device().dictionary().find("V-K")->address;
    open(folder.path("drive.dcf"));
    EXPECT_EQ(textOf(device().dictionary().findAt(index)->name), "4321");
}

}  // namespace
}  // namespace servodesk::test
