#include "tests/motion_core/camming/device/camming_rig.h"

namespace servodesk::camming {
namespace {

/// The conditions of the manual's 1.9, each tried in nine states.
class Conditions : public CammingTest {
protected:
    /// A letter for each state in which `isTaken`, and else a dash: Uninitialised, at Rest, Emergency,
    /// regulation Off, Voltage generator, Jogging, Cam, Slave's search and Master's search.
    std::string statesThatTake(const std::function<bool()>& isTaken) {
        using enum Command;
        std::string taken;
        for (const auto& [letter, command] : {std::pair('U', Shutdown),
                                              {'R', LoopOff},
                                              {'E', Emrg},
                                              {'O', RegOff},
                                              {'V', CalOn},
                                              {'J', ManFw},
                                              {'C', StartCam},
                                              {'S', Preset},
                                              {'M', PresetM}}) {
            load(backAndForth());
            give({Shutdown, Init, CntUnlock, CntDir, command});
            step(2);
            taken += isTaken() ? letter : '-';
            give({Shutdown});
            step();
        }
        return taken;
    }
};

TEST_F(Conditions, OfEachCommand) {
    using enum Command;
    const std::vector<std::pair<std::string, std::vector<Command>>> cases{
        {"U--------", {Init}},
        {"--E------", {Resume}},
        {"-----J-S-", {Stop}},
        {"-R------M", {Start, ManFw, ManBw, StartCam}},
        {"-R-----SM", {Preset}},
        {"------C--", {StopCam}},
        {"-REOV---M", {RegOff}},
        {"-R-OV-C-M", {RegOn}},
        {"-REOVJ--M", {PresetM}},
        {"-REOVJC-M", {RsPrsOk, RsPrsM}},
        {"-RE-----M", {DelCnt}},
        {"-REOVJ-S-", {DelCntM}},
        {"---------", {RsCapt, RsIntCapt}},
        {"-REOVJCSM",
         {Emrg, RsErr, RsWrn, LoopOn, LoopOff, CalOn, CalOff, CntLock, CntUnlock, CntRev, CntDir, CntLockM,
          CntUnlockM, CntRevM, CntDirM, Enbl, IntEnbl, Dsbl, IntDsbl}}};
    std::size_t tried = 0;
    for (const auto& [expected, commands] : cases) {
        for (const Command command : commands) {
            EXPECT_EQ(statesThatTake([&] { return refusalOf(command) == Refusal::None; }), expected)
                << static_cast<int>(command);
            ++tried;
        }
    }
    EXPECT_EQ(tried, 37U);
}

TEST_F(Conditions, OfEachParameterAndVariable) {
    const Parameters& p = parameters;
    const Variables& v = variables;
    const std::vector<std::pair<std::string, std::vector<const std::int32_t*>>> cases{
        {"UREOV---M", {&p.decpt, &p.measure, &p.pulse, &p.measurem, &p.pulsem, &p.unitvel, &p.maxvel}},
        {"UREOVJC-M", {&p.prsvel, &p.sprsvel, &p.taccmax, &p.tdecmax, &p.prsmode, &p.prsdir}},
        {"UREOV-C-M", {&p.maxpos, &p.minpos, &p.prspos, &p.toll, &p.ramptype}},
        {"UREOVJCS-", {&p.prsposm, &p.prsmodem}},
        {"-REOVJ-SM", {&v.posit, &v.encoder, &v.positm, &v.encoderm}},
        {"----V----", {&v.vout}},
        {"UREOVJCSM",
         {&p.tacc,   &p.tdec,   &p.maxfollerr, &p.syncrange, &p.mtype,  &p.rtype,  &p.stopt,   &p.pgain,
          &p.feedfw, &p.integt, &p.derivt,     &p.offset,    &p.tbfm,   &p.tbf,    &v.frqm,    &v.delta1,
          &v.delta2, &v.setvel, &v.setpos,     &v.funInp,    &v.funInt, &v.funOut, &v.inpcapt, &v.intcapt}},
        {"---------",
         {&v.follerr, &v.vel, &v.frq, &v.rowex, &v.ffwdreg, &v.propreg, &v.intreg, &v.derreg, &v.codeMex,
          &v.errcode, &v.errvalue, &v.wrncode, &v.wrnvalue, &states.camex}}};
    for (const auto& [expected, members] : cases) {
        for (const std::int32_t* member : members) {
            const auto offset = reinterpret_cast<const char*>(member) - reinterpret_cast<const char*>(&block);
            const auto isTaken = [&] {
                set(*member, *member);
                step();
                return own.refusedAt != offset;
            };
            EXPECT_EQ(statesThatTake(isTaken), expected) << offset;
        }
    }
}

TEST_F(Conditions, EachPairOfCommandsSetsAndClearsItsState) {
    using enum Command;
    for (const auto& [on, off, state] : {std::tuple(Emrg, Resume, &states.emrg),
                                         {LoopOn, LoopOff, &states.loopon},
                                         {CalOn, CalOff, &states.cal},
                                         {RegOff, RegOn, &states.regoff},
                                         {CntLock, CntUnlock, &states.cntlock},
                                         {CntRev, CntDir, &states.cntrev},
                                         {CntLockM, CntUnlockM, &states.cntlockm},
                                         {CntRevM, CntDirM, &states.cntrevm},
                                         {Enbl, Dsbl, &states.enbl},
                                         {IntEnbl, IntDsbl, &states.intenbl},
                                         {PresetM, RsPrsM, &states.prsonm},
                                         {Resume, RsWrn, &states.warning}}) {
        give({on});
        step();
        EXPECT_EQ(*state, 1) << static_cast<int>(on);
        give({off});
        step();
        EXPECT_EQ(*state, 0) << static_cast<int>(off);
    }
}

}  // namespace
}  // namespace servodesk::camming
