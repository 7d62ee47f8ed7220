// A CAMMING4 device's sample: the counters, the set-point, the regulator and the states.
#include "motion_core/camming/device/camming4.h"

#include <new>

namespace servodesk::camming {
namespace {

constexpr double kFollowingErrorHoldS = 0.5;
/// Stands for a ramp time of 0.
constexpr double kStepRate = 1e18;

double countsPerIncrement(const Feed& feed, double countsPerTurn, std::int32_t isReversed) {
    const double counts =
        feed.incrementsPerTurn > 0 && countsPerTurn > 0 ? countsPerTurn / feed.incrementsPerTurn : 1;
    return isReversed != 0 ? -counts : counts;
}

}  // namespace

Camming4::Camming4(std::byte* memory, std::size_t number, double cycleS)
    : block_(*new(memory) Block), cycleS_(cycleS) {
    block_.wiring = Wiring::ofDevice(number);
    derive();
}

void Camming4::derive() {
    const Parameters& given = block_.parameters;
    Derived& made = derived_;
    made.scales = given.scales();
    made.isScaleValid =
        std::min({given.measure, given.pulse, given.measurem, given.pulsem, given.maxvel}) > 0 &&
        given.decpt == made.scales.decimals && Scales::isValidResolution(made.scales.slaveUmPerCount) &&
        Scales::isValidResolution(made.scales.masterUmPerCount);
    made.cyclesPerSample =
        hasServoSlave() ? 1 : std::max(1, toRegister(block_.wiring.sampleMs / 1e3 / cycleS_));
    made.sampleS = made.cyclesPerSample * cycleS_;
    made.samplesPerS = 1 / made.sampleS;
    made.masterCountsPerUm = 1 / made.scales.masterUmPerCount;
    made.countsPerSpeedUnit = slaveCounts(made.scales.umPerSecond(1, given.unitvel != 0));

    const double mostSpeed = made.scales.umPerSecond(std::max(given.maxvel, 1), given.unitvel != 0);
    made.dynamics = {made.sampleS, mostSpeed, Dynamics::rateOf(mostSpeed, given.taccmax),
                     Dynamics::rateOf(mostSpeed, given.tdecmax)};
    const double fullSpeed = slaveCounts(mostSpeed);
    made.rates = {.acceleration = given.tacc > 0 ? Dynamics::rateOf(fullSpeed, given.tacc) : kStepRate,
                  .deceleration = given.tdec > 0 ? Dynamics::rateOf(fullSpeed, given.tdec) : kStepRate,
                  .isCycloidal = given.ramptype != 0,
                  .keepsTimes = given.rtype == 0,
                  .finishesRamp = given.stopt == 0};
    made.gains = {.bitsPerSpeed = kFullScaleBits * given.feedfw / 1000 / fullSpeed,
                  .bitsPerCount = kFullScaleBits * given.pgain / 1000 / (fullSpeed * made.sampleS),
                  .integralShare = given.integt > 0 ? made.sampleS * 1000 / given.integt : 0,
                  .derivativeSamples = given.derivt / (1000 * made.sampleS)};
    made.analogueSpeedPerBit =
        (block_.plant.fullSpeed != 0 ? block_.plant.fullSpeed : fullSpeed) / kFullScaleBits;
    analogueAxis_.setLag(block_.plant.lagMs / 1e3, cycleS_);
    cursor_.setDynamics(made.dynamics);
}

void Camming4::simulate() {
    Own& own = block_.own;
    if (own.simulatedSpeed != 0 || simulatedMaster_.speed != 0) {
        simulatedMaster_.step(masterCounts(own.simulatedSpeed), masterCounts(own.simulatedRamp), cycleS_);
        own.simulatedActualSpeed = simulatedMaster_.speed * derived_.scales.masterUmPerCount;
    }
    if (!hasServoSlave()) {
        analogueAxis_.step((own.outputBits + block_.plant.driftBits) * derived_.analogueSpeedPerBit, cycleS_);
        own.plantPosition = analogueAxis_.position();
    }
}

void Camming4::sense(const Sensed& sensed) {
    const States& states = block_.states;
    const double slavePosition = hasServoSlave() ? sensed.slave.position : analogueAxis_.encoder();
    if (std::exchange(isRewired_, states.init == 0)) {
        slaveGain_ = countsPerIncrement(sensed.slave, block_.wiring.slaveCountsPerTurn, states.cntrev);
        slave_.attach(slavePosition, states.cntlock != 0 ? 0 : slaveGain_);
        master_.attach(sensed.master.position,
                       states.cntlockm != 0
                           ? 0
                           : countsPerIncrement(sensed.master, master().countsPerTurn, states.cntrevm));
    }
    slave_.follow(slavePosition);
    master_.follow(sensed.master.position);
    slaveObstacle_ = sensed.slave.obstacle;
    masterObstacle_ = sensed.master.obstacle;
    isSlaveRampingDown_ = sensed.isSlaveRampingDown && states.init != 0;
    if (states.init == 0) {
        // An input that is on already is no edge.
        block_.own.inputLevels = static_cast<std::int32_t>(levelsOf(sensed));
    }

    // The set-point stays with an axis that something else may move, so that no start begins with a jump.
    if (hasServoSlave() && !isDriving()) {
        servoAnchor_ = sensed.slaveSetPoint;
        setPoint_ = countAnchor_ = slave_.count() + (servoAnchor_ - slavePosition) * slaveGain_;
    } else if ((states.emrg | states.cal | states.regoff) != 0) {
        setPoint_ = slave_.count();
    }
    showCounters();
}

void Camming4::step(const Sensed& sensed) {
    if (block_.states.init == 0 || ++cyclesSinceSample_ < derived_.cyclesPerSample) {
        return;
    }
    cyclesSinceSample_ = 0;
    sense(sensed);
    masterSpeed_ = (master_.count() - std::exchange(sampledMaster_, master_.count())) *
                   derived_.scales.masterUmPerCount * derived_.samplesPerS;
    readInputs(sensed);
    moveSlave();

    // A servo takes the set-point with its fraction, since rounding would show as acceleration.
    const double error = (hasServoSlave() ? setPoint_ : std::round(setPoint_)) - slave_.count();
    regulate(error);
    supervise(error);
    showMotion();
    showOutput();
}

void Camming4::moveSlave() {
    const double before = setPoint_;
    if (isFollowingCam()) {
        followCam();
    } else if (positioner_.isMoving()) {
        positioner_.step(derived_.rates);
        setPoint_ = positioner_.position();
    }
    setSpeed_ = block_.states.emrg != 0 ? 0 : (setPoint_ - before) * derived_.samplesPerS;
}

void Camming4::regulate(double error) {
    const States& states = block_.states;
    Variables& variables = block_.variables;
    double bits = 0;
    if ((states.emrg | states.regoff | states.cal) != 0) {
        regulator_ = {};
        const bool givesVoltage = (states.emrg | states.regoff) == 0;
        bits = givesVoltage ? variables.vout * kFullScaleBits / 100 + block_.parameters.offset : 0;
    } else if (states.loopon != 0 && !hasServoSlave()) {
        bits = regulator_.step(derived_.gains, error, setSpeed_, block_.parameters.offset);
    } else {
        // A servo's drive closes the loop itself. The feed-forward still shows what an analogue one would
        // get.
        regulator_ = {.feedForward = derived_.gains.bitsPerSpeed * setSpeed_};
        bits = regulator_.feedForward + block_.parameters.offset;
    }
    if (std::abs(bits) >= kFullScaleBits + 0.5 && states.cal == 0) {
        warn(bits > 0 ? Warning::SaturatedForwards : Warning::SaturatedBackwards);
    }
    block_.own.outputBits = toRegister(std::clamp(bits, -kFullScaleBits, kFullScaleBits));
    if (states.cal == 0) {
        variables.vout = toRegister(block_.own.outputBits * (100 / kFullScaleBits));
    }
    variables.ffwdreg = toRegister(regulator_.feedForward);
    variables.propreg = toRegister(regulator_.proportional);
    variables.intreg = toRegister(regulator_.integral);
    variables.derreg = toRegister(regulator_.derivative);
}

void Camming4::supervise(double error) {
    const Parameters& parameters = block_.parameters;
    States& states = block_.states;
    block_.variables.follerr = toRegister(std::abs(error));
    block_.own.error = error * derived_.scales.slaveUmPerCount;
    followingErrorHeldS_ = std::abs(error) > parameters.maxfollerr
                               ? kFollowingErrorHoldS
                               : std::max(0.0, followingErrorHeldS_ - derived_.sampleS);
    states.foller = followingErrorHeldS_ > derived_.sampleS / 2;
    states.sync = isFollowingCam() && std::abs(block_.own.error) <= parameters.syncrange;
    if (isFollowingCam() && states.sync == 0) {
        warn(Warning::OutOfSync);
    }
    const double position = block_.variables.posit;
    states.tpos = std::abs(position - block_.variables.setpos) <= parameters.toll;
    states.toll = startedTarget_ && std::abs(position - *startedTarget_) <= parameters.toll;
}

void Camming4::showCounters() {
    Variables& variables = block_.variables;
    variables.encoder = toRegister(slave_.value());
    variables.posit = toRegister(slave_.value() * derived_.scales.slaveUmPerCount);
    variables.encoderm = toRegister(master_.value());
    variables.positm = toRegister(master_.value() * derived_.scales.masterUmPerCount);
    block_.states.still = !positioner_.isMoving() && !isSlaveRampingDown_;
}

void Camming4::showMotion() {
    constexpr double kCountsPerLine = 4;
    States& states = block_.states;
    Variables& variables = block_.variables;
    states.still = !positioner_.isMoving() && !isSlaveRampingDown_;
    states.acc = positioner_.isAccelerating();
    states.dec = positioner_.isDecelerating();
    states.vconst = positioner_.isMoving() && (states.acc | states.dec) == 0;
    states.chvel = positioner_.takesNewSpeed();
    if (positioner_.speed() != 0) {
        states.movdir = positioner_.speed() < 0;
    }
    if (const auto speed = slaveMeter_.take(slave_.count(), derived_.sampleS, block_.parameters.tbf)) {
        variables.frq = toRegister(*speed / kCountsPerLine);
        variables.vel = toRegister(*speed / derived_.countsPerSpeedUnit);
    }
    if (const auto speed = masterMeter_.take(master_.count(), derived_.sampleS, block_.parameters.tbfm)) {
        variables.frqm = toRegister(*speed / kCountsPerLine);
    }
    block_.own.setPoint = slave_.valueAt(setPoint_) * derived_.scales.slaveUmPerCount;
    block_.own.setSpeed = setSpeed_ * derived_.scales.slaveUmPerCount;
    block_.own.masterSpeed = masterSpeed_;
}

void Camming4::showOutput() {
    const States& states = block_.states;
    const std::int32_t code = block_.variables.codeMex;
    std::int32_t& output = block_.own.output;
    switch (block_.variables.funOut) {
        case 1: output = 0; break;
        case 2: output = 1; break;
        case 3: output = states.toll; break;
        case 4: output = states.tpos; break;
        case 5: output = states.sync; break;
        case 6: output = code == 1000; break;
        case 7: output = code == 1000 && states.sync != 0; break;
        case 8: output = code == 1001; break;
        case 9: output = code == 1002; break;
        default: output = 0;
    }
}

void Camming4::showFaults() {
    Variables& variables = block_.variables;
    variables.errcode = faults_.error.code;
    variables.errvalue = faults_.error.row;
    variables.wrncode = faults_.warning.code;
    variables.wrnvalue = faults_.warning.row;
    block_.states.error = variables.errcode != 0;
    block_.states.warning = variables.wrncode != 0;
}

void Camming4::raise(Fault fault) {
    faults_.raise(fault);
    showFaults();
    if (fault.isError) {
        enterEmergency(EmergencyCause::Error);
    }
}

void Camming4::endMotion() {
    leaveCam();
    positioner_.place(setPoint_, 0, derived_.sampleS);
    search_ = Search::None;
    block_.states.prson = 0;
    block_.variables.vout = 0;
    setSpeed_ = 0;
}

void Camming4::enterEmergency(EmergencyCause cause) {
    if (std::exchange(block_.states.emrg, 1) == 0) {
        block_.own.emergencyCause = cause;
    }
    block_.states.loopon = 0;
    block_.own.outputBits = 0;
    endMotion();
    disarm();
}

void Camming4::halt() {
    block_.own.simulatedSpeed = 0;
    disarm();
    if (isDriving() || block_.states.cal != 0) {
        enterEmergency(EmergencyCause::Halt);
    }
}

void Camming4::setStopped(bool isStopped) {
    if (!std::exchange(isStopped_, isStopped) && isStopped) {
        halt();
    }
}

void Camming4::zeroError() {
    if (hasServoSlave()) {
        return;
    }
    camOrigin_.slave += slave_.count() - setPoint_;
    setPoint_ = slave_.count();
    regulator_ = {};
    if (positioner_.isMoving()) {
        positioner_.shiftTo(setPoint_, derived_.rates);
    }
}

}  // namespace servodesk::camming
