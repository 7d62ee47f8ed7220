#include <QTabBar>
#include <QTableWidget>

#include "app/files/file_io.h"
#include "app/modbus/server_service.h"
#include "app/modbus/variables.h"
#include "app/scope/acquisition.h"
#include "tests/ui/motion/core_fixture.h"
#include "tests/ui/parameters/grid_fixture.h"

namespace servodesk::test {
namespace {

using modbus::VariableRow;
using testing::HasSubstr;

class ModbusDevice : public GridTest {
protected:
    QTableWidget& table() { return find<QTableWidget>(window, "modbusVariables"); }
    void fillLastRow(int column, const QString& text) {
        table().setCurrentCell(table().rowCount() - 1, column);
        table().editItem(table().currentItem());
        enter(*window.focusWidget(), text);
        processEvents();
    }
};

TEST_F(ModbusDevice, IsConnectedWatchedAndWrittenFromTheWindow) {
    pick("connect");
    auto& kinds = find<QTabBar>(*openDialog(), "linkKind");
    kinds.setCurrentIndex(kinds.count() - 1);
    press("confirm");
    EXPECT_THAT(visibleText(*openDialog()), HasSubstr("Type the server's IP address"));
    press("modbus_simulated");
    press("confirm");
    ASSERT_EQ(device().address().text(), "modbus:sim");
    EXPECT_EQ(textOf("amplitude"), "100");
    EXPECT_THAT(window.machine().current()->acquisition()->channels(),
                testing::ElementsAre("position", "speed", "swings"));

    press("takeControl");
    EXPECT_THAT(visibleText(window), HasSubstr("Stop does not reach it"));
    set("amplitude", "12.5");
    EXPECT_EQ(inDrive("amplitude"), "100");
    press("confirm");
    EXPECT_EQ(inDrive("amplitude"), "12.5");
}

TEST_F(ModbusDevice, ItsVariablesAreEditedSavedAndUsed) {
    open("modbus:sim");
    pick("show_variables");
    press("variablesAdd");
    enter(*window.focusWidget(), "tenths");
    table().setCurrentCell(0, VariableRow::Name);
    press("variablesSave");
    EXPECT_THAT(label("variablesOutcome").toStdString(), HasSubstr("Line 7: Give either a register"));
    EXPECT_EQ(table().currentRow(), 6);
    EXPECT_NE(device().reminder(Device::Reminder::UnsavedEdits), "");
    fillLastRow(VariableRow::Register, "6");
    press("variablesSave");
    chooseFile(folder.path("list.csv"));
    settle();
    EXPECT_EQ(device().address().option("variables"), folder.path("list.csv"));
    EXPECT_EQ(device().reminder(Device::Reminder::UnsavedEdits), "");
    EXPECT_EQ(inDrive("tenths"), "1000");

    enter(find(window, "variables_multiplier"), "4");
    settle();
    EXPECT_THAT(label("variablesWarnings").toStdString(), HasSubstr("position has 32 bits"));
    EXPECT_FALSE(device().checkAvailable("position"));

    ASSERT_TRUE(writeFile(folder.path("bad.csv"), "name,register,type\na,x,i16\n"));
    press("variablesLoad");
    chooseFile(folder.path("bad.csv"));
    settle();
    EXPECT_THAT(label("variablesOutcome").toStdString(), HasSubstr("bad.csv: Line 2"));
    EXPECT_EQ(table().rowCount(), 7);

    table().setCurrentCell(0, VariableRow::Name);
    press("variablesRemove");
    press("variablesSave");
    EXPECT_FALSE(device().dictionary().find("position"));
    EXPECT_TRUE(device().dictionary().find("speed"));
}

TEST_F(ModbusDevice, BeginsWithNoVariableAndWatchesThoseThatCome) {
    ASSERT_TRUE(writeFile(folder.path("a.csv"), "name,register,type\n"));
    open("modbus:sim?variables=" + folder.path("a.csv"));
    EXPECT_EQ(device().state(), Device::State::Connected);
    ASSERT_TRUE(
        writeFile(folder.path("b.csv"), "name,register,type,scale,unit\nreach,6,u16,10,mm\nodd,20,f32,,\n"));
    ASSERT_TRUE(bench.await(device().useOption("variables", folder.path("b.csv"))));
    // Memory that nobody has set may hold a float that is no number.
    ASSERT_TRUE(device().takeControl());
    ASSERT_TRUE(bench.await(device().write("20:i32", -1)));
    settle();
    EXPECT_THAT(textOf("odd").toLower().toStdString(), HasSubstr("nan"));

    clickCell(cellOf("reach", Model::Label));
    pressKey(grid(), Qt::Key_W, Qt::ControlModifier | Qt::ShiftModifier);
    search("odd");
    ASSERT_TRUE(bench.await(device().write("6:u16", 125)));
    settle();
    EXPECT_THAT(visibleText(find(window, "axesPanel")), HasSubstr("12.5"));
    clickCell(cellOf("reach", Model::Label));
    pressKey(grid(), Qt::Key_W, Qt::ControlModifier | Qt::ShiftModifier);
}

using ModbusPage = CoreWindowTest;

TEST_F(ModbusPage, ShowsWhyItDoesNotListenAndAsksBeforeAnotherAddress) {
    auto taken = modbus::Server::listen({.port = 0}).value();
    const std::string port = std::to_string(taken->port());
    showPage("modbus");
    EXPECT_EQ(textOf("modbusState"), "The server is off.");
    fill("modbusPort", "70000");
    press("modbusEnable");
    press("modbusApply");
    EXPECT_THAT(textOf("modbusRefusal"), HasSubstr("70000 is outside"));
    EXPECT_EQ(service().iniText(), "");

    fill("modbusPort", QString::fromStdString(port));
    press("modbusApply");
    EXPECT_THAT(textOf("modbusState"), HasSubstr(port + ": another program does"));
    EXPECT_TRUE(find(window, "modbusHint").isVisible());

    fill("modbusPort", "0");
    fill("modbusAddress", "127.0.0.2");
    press("modbusApply");
    EXPECT_THAT(textOf("modbusState"), HasSubstr("asks to listen on 127.0.0.2"));
    showPage("axes");
    press("modbusHint");
    press("modbusListen");
    EXPECT_THAT(textOf("modbusState"), HasSubstr("Listening on 127.0.0.2:"));
    EXPECT_FALSE(find(window, "modbusHint").isVisible());
}

}  // namespace
}  // namespace servodesk::test
