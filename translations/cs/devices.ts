<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- A machine translation. No native speaker has reviewed it. -->
<TS version="2.1" language="cs" sourcelanguage="en">
<context><name>data</name>
<message><source>-3 for milliseconds.</source><translation>-3 pro milisekundy.</translation></message>
<message><source>0 EtherCAT, 1 CAN; applies after save and restart</source><translation>0 EtherCAT, 1 CAN; platí po uložení a restartu</translation></message>
<message><source>0 EtherCAT; applies after save and restart; probably UseCANbus renamed</source><translation>0 EtherCAT; platí po uložení a restartu; zřejmě přejmenovaný UseCANbus</translation></message>
<message><source>0 derives the velocity from the position, and 1 takes a sensor of its own.</source><translation>0 odvozuje rychlost z polohy, 1 používá samostatný snímač.</translation></message>
<message><source>0 empties and closes the buffer, and 1 opens it.</source><translation>0 zásobník vyprázdní a uzavře, 1 jej otevře.</translation></message>
<message><source>0 for a SYNC without a counter.</source><translation>0 pro SYNC bez čítače.</translation></message>
<message><source>0 is a step.</source><translation>0 je skok.</translation></message>
<message><source>0 is just what maxvel says. Negative is a drive that is wired the wrong way round.</source><translation>0 znamená přesně podle maxvel. Záporná hodnota je obráceně zapojený pohon.</translation></message>
<message><source>0 is linear. Negative codes are the manufacturer's.</source><translation>0 je lineární. Záporné kódy určuje výrobce.</translation></message>
<message><source>0 off, 1 ratio, 2 cam (cam stated as not implemented)</source><translation>0 vypnuto, 1 poměr, 2 vačka (vačka uvedena jako neimplementovaná)</translation></message>
<message><source>0 powered, 1 HW enable, 2 SW enable, 3 brake open, 4 no error, 5 initialised, 6 fieldbus mode, 8 stop ramp running, 9 stop ramp done</source><translation>0 výkon zapnut, 1 HW povolení, 2 SW povolení, 3 odbrzděno, 4 bez chyby, 5 inicializováno, 6 režim sběrnice, 8 rampa zastavení běží, 9 rampa zastavení dokončena</translation></message>
<message><source>0 speed, 1 position; reads 2 while braking to the target</source><translation>0 rychlost, 1 poloha; při brzdění do cíle vrací 2</translation></message>
<message><source>0 standard, 10 induction motor</source><translation>0 standardní, 10 asynchronní motor</translation></message>
<message><source>0 stops the program, 1 starts it, 2 resets it and 3 erases it.</source><translation>0 program zastaví, 1 spustí, 2 resetuje a 3 vymaže.</translation></message>
<message><source>0 switches the derivative action off.</source><translation>0 vypíná derivační složku.</translation></message>
<message><source>0 switches the integral action off.</source><translation>0 vypíná integrační složku.</translation></message>
<message><source>0x1000 reloads the filters; buffer bits acknowledge; then write 0</source><translation>0x1000 znovu načte filtry; bity zásobníků potvrzují; pak zapište 0</translation></message>
<message><source>1 Gbit/s</source><translation>1 Gbit/s</translation></message>
<message><source>1 clears the counts and the extremes of the cycle's timing.</source><translation>1 vymaže počty a extrémy časování cyklu.</translation></message>
<message><source>1 if a holding brake is fitted</source><translation>1, je-li osazena přídržná brzda</translation></message>
<message><source>1 is a PC.</source><translation>1 je PC.</translation></message>
<message><source>1 once the generator has reached the target</source><translation>1, jakmile generátor dosáhne cíle</translation></message>
<message><source>1 once the target is reached.</source><translation>1 po dosažení cíle.</translation></message>
<message><source>1 starts a move, and 0 returns to speed control, as arriving does.</source><translation>1 spustí pohyb, 0 vrátí řízení rychlosti, stejně jako dojezd do cíle.</translation></message>
<message><source>1 takes the shorter way round within one turn</source><translation>1 volí kratší cestu v rámci jedné otáčky</translation></message>
<message><source>1 while the unit works.</source><translation>1, dokud jednotka pracuje.</translation></message>
<message><source>10 is a synchronous motor with sine commutation, and 7 a cage induction motor.</source><translation>10 je synchronní motor se sinusovou komutací, 7 asynchronní motor s kotvou nakrátko.</translation></message>
<message><source>100 Mbit/s, fixed</source><translation>100 Mbit/s, pevně</translation></message>
<message><source>100 Mbit/s, negotiated</source><translation>100 Mbit/s, vyjednáním</translation></message>
<message><source>1000 kb/s</source><translation>1000 kb/s</translation></message>
<message><source>10: Not softened</source><translation>10: Nezměkčeno</translation></message>
<message><source>11: Command refused</source><translation>11: Povel odmítnut</translation></message>
<message><source>120 ms</source><translation>120 ms</translation></message>
<message><source>125 kb/s</source><translation>125 kb/s</translation></message>
<message><source>12: Out of synchronism</source><translation>12: Mimo synchronizaci</translation></message>
<message><source>19200 b/s</source><translation>19200 b/s</translation></message>
<message><source>1: Acceleration too high</source><translation>1: Příliš velké zrychlení</translation></message>
<message><source>1: Too many sectors without travel</source><translation>1: Příliš mnoho sektorů bez dráhy</translation></message>
<message><source>24 ms</source><translation>24 ms</translation></message>
<message><source>240 ms</source><translation>240 ms</translation></message>
<message><source>250 kb/s</source><translation>250 kb/s</translation></message>
<message><source>2: Deceleration too high</source><translation>2: Příliš velké zpomalení</translation></message>
<message><source>2: Jump to a start from rest</source><translation>2: Skok na rozjezd z klidu</translation></message>
<message><source>32 digital inputs.</source><translation>32 digitálních vstupů.</translation></message>
<message><source>32 digital outputs.</source><translation>32 digitálních výstupů.</translation></message>
<message><source>32767 bits are 10 V.</source><translation>32767 bitů je 10 V.</translation></message>
<message><source>38400 b/s</source><translation>38400 b/s</translation></message>
<message><source>3: Output at +10 V</source><translation>3: Výstup na +10 V</translation></message>
<message><source>3: Unknown code</source><translation>3: Neznámý kód</translation></message>
<message><source>480 ms</source><translation>480 ms</translation></message>
<message><source>4: Output at -10 V</source><translation>4: Výstup na -10 V</translation></message>
<message><source>4: Sector too short</source><translation>4: Příliš krátký sektor</translation></message>
<message><source>500 kb/s</source><translation>500 kb/s</translation></message>
<message><source>50: Radius too small</source><translation>50: Příliš malý poloměr</translation></message>
<message><source>51: Arc of no length</source><translation>51: Oblouk nulové délky</translation></message>
<message><source>57600 b/s</source><translation>57600 b/s</translation></message>
<message><source>5: Exit speed reversed</source><translation>5: Obrácená výstupní rychlost</translation></message>
<message><source>5: Write to the running sector</source><translation>5: Zápis do běžícího sektoru</translation></message>
<message><source>65536 increments are one turn.</source><translation>65536 inkrementů je jedna otáčka.</translation></message>
<message><source>6: Jump out of the table</source><translation>6: Skok mimo tabulku</translation></message>
<message><source>6: Start from rest while moving</source><translation>6: Rozjezd z klidu za pohybu</translation></message>
<message><source>7: 160 not at the start</source><translation>7: 160 není na začátku</translation></message>
<message><source>7: Middle speed reversed</source><translation>7: Obrácená střední rychlost</translation></message>
<message><source>8: Capture delayed</source><translation>8: Zachycení zpožděno</translation></message>
<message><source>9600 b/s</source><translation>9600 b/s</translation></message>
<message><source>9: Start position passed</source><translation>9: Počáteční poloha přejeta</translation></message>
<message><source>A CAMMING4 device</source><translation>Zařízení CAMMING4</translation></message>
<message><source>A TGZ has 0x1701 for position, 0x1702 for velocity, 0x1703 for torque and 0x1721 for its native layout.</source><translation>TGZ má 0x1701 pro polohu, 0x1702 pro rychlost, 0x1703 pro moment a 0x1721 pro své nativní uspořádání.</translation></message>
<message><source>A TGZ has 0x1B01 for CiA 402 and 0x1B21 for its native layout.</source><translation>TGZ má 0x1B01 pro CiA 402 a 0x1B21 pro své nativní uspořádání.</translation></message>
<message><source>A bin of the histogram of wake-up delays.</source><translation>Třída histogramu zpoždění probuzení.</translation></message>
<message><source>A fault cannot be cleared while its cause is switched on here.</source><translation>Poruchu nelze smazat, dokud je zde zapnuta její příčina.</translation></message>
<message><source>A larger following error in a cam gives warning 12.</source><translation>Větší polohová odchylka ve vačce vyvolá varování 12.</translation></message>
<message><source>A larger following error is a fault. One turn is 65536 increments.</source><translation>Větší polohová odchylka je porucha. Jedna otáčka je 65536 inkrementů.</translation></message>
<message><source>A larger following error is reported. 4294967295 turns the check off.</source><translation>Větší polohová odchylka se ohlásí. 4294967295 kontrolu vypíná.</translation></message>
<message><source>A lower velocity counts as standstill.</source><translation>Nižší rychlost se považuje za klid.</translation></message>
<message><source>A move is under way, and not yet braking.</source><translation>Pohyb probíhá a ještě nebrzdí.</translation></message>
<message><source>A number from 1 to 240 sends it once in that many SYNCs.</source><translation>Číslo od 1 do 240 je vyšle jednou za tolik SYNC.</translation></message>
<message><source>A parameter of the next command.</source><translation>Parametr příštího povelu.</translation></message>
<message><source>A phase of the mains is missing. DS402 code 0x3130.</source><translation>Chybí fáze sítě. Kód DS402 0x3130.</translation></message>
<message><source>A position times the factor gives the drive's increments, of which a turn has 2^32. With 4096 over 1, a turn has 1048576 position units.</source><translation>Poloha krát faktor dává inkrementy pohonu, kterých má otáčka 2^32. Při 4096 ku 1 má otáčka 1048576 jednotek polohy.</translation></message>
<message><source>A program that names an axis beyond this many is refused.</source><translation>Program, který uvádí osu nad tento počet, je odmítnut.</translation></message>
<message><source>A servo takes no voltage.</source><translation>Servu nelze zadat napětí.</translation></message>
<message><source>A servo would jump</source><translation>Servo by skočilo</translation></message>
<message><source>A servo's ExtPosition</source><translation>ExtPosition serva</translation></message>
<message><source>A servo's Position</source><translation>Position serva</translation></message>
<message><source>A servo's WritePosition</source><translation>WritePosition serva</translation></message>
<message><source>A simulated analogue axis</source><translation>Simulovaná analogová osa</translation></message>
<message><source>A simulated master</source><translation>Simulovaný master</translation></message>
<message><source>A steady torque on the shaft, like a hanging weight.</source><translation>Stálý moment na hřídeli, jako od zavěšeného závaží.</translation></message>
<message><source>A stop input is low, or the watchdog has run out</source><translation>Zastavovací vstup je v log. 0, nebo vypršel watchdog</translation></message>
<message><source>A whole unit has 10 to this power Um. Positions are in Um, and speeds in whole units.</source><translation>Celá jednotka má 10 na tuto mocninu Um. Polohy jsou v Um, rychlosti v celých jednotkách.</translation></message>
<message><source>Absolute</source><translation>Absolutně</translation></message>
<message><source>Absolute move</source><translation>Absolutní pohyb</translation></message>
<message><source>Absolute position</source><translation>Absolutní poloha</translation></message>
<message><source>Acceleration</source><translation>Zrychlení</translation></message>
<message><source>Acceleration factor: divisor</source><translation>Faktor zrychlení: dělitel</translation></message>
<message><source>Acceleration factor: numerator</source><translation>Faktor zrychlení: čitatel</translation></message>
<message><source>Acceleration limit</source><translation>Mez zrychlení</translation></message>
<message><source>Acceleration unit</source><translation>Jednotka zrychlení</translation></message>
<message><source>Acceleration unit's dimension</source><translation>Rozměr jednotky zrychlení</translation></message>
<message><source>Acceleration unit's power of ten</source><translation>Mocnina deseti jednotky zrychlení</translation></message>
<message><source>Actual current</source><translation>Skutečný proud</translation></message>
<message><source>Actual current d</source><translation>Skutečný proud d</translation></message>
<message><source>Actual current q</source><translation>Skutečný proud q</translation></message>
<message><source>Actual position</source><translation>Skutečná poloha</translation></message>
<message><source>Actual position in increments</source><translation>Skutečná poloha v inkrementech</translation></message>
<message><source>Actual speed</source><translation>Skutečná rychlost</translation></message>
<message><source>Actual torque</source><translation>Skutečný moment</translation></message>
<message><source>Actual values</source><translation>Skutečné hodnoty</translation></message>
<message><source>Actual velocity</source><translation>Skutečná rychlost</translation></message>
<message><source>Actual velocity in velocity mode</source><translation>Skutečná rychlost v rychlostním režimu</translation></message>
<message><source>Add 1 to delta1</source><translation>Přičíst 1 k delta1</translation></message>
<message><source>Add 1 to delta2</source><translation>Přičíst 1 k delta2</translation></message>
<message><source>Added to PositionInc, for a PLC that takes up backlash.</source><translation>Přičítá se k PositionInc, pro PLC, které kompenzuje vůli.</translation></message>
<message><source>Added to PositionInc.</source><translation>Přičítá se k PositionInc.</translation></message>
<message><source>Added to the analogue input, to trim its zero.</source><translation>Přičítá se k analogovému vstupu pro doladění jeho nuly.</translation></message>
<message><source>Added to the drive's torque. Peak current is 32767, or 3000 on an AKD; in version 5, rated torque is 1000.</source><translation>Přičítá se k momentu pohonu. Špičkový proud je 32767, u AKD 3000; ve verzi 5 je jmenovitý moment 1000.</translation></message>
<message><source>Added to the gear's output, so that connecting it makes no step.</source><translation>Přičítá se k výstupu převodu, aby jeho připojení nezpůsobilo skok.</translation></message>
<message><source>Added to the generators, for a motion of your own on top of theirs.</source><translation>Přičítá se ke generátorům, pro váš vlastní pohyb navíc k jejich pohybu.</translation></message>
<message><source>Added to the generators. Changing it while one is connected makes a step; Command 4 does not.</source><translation>Přičítá se ke generátorům. Změna při připojeném generátoru způsobí skok; Command 4 jej nezpůsobí.</translation></message>
<message><source>Added to the motor's own.</source><translation>Přičítá se k vlastnímu momentu setrvačnosti motoru.</translation></message>
<message><source>Added to the output against drift. A bit is 0.305 mV.</source><translation>Přičítá se k výstupu proti driftu. Jeden bit je 0.305 mV.</translation></message>
<message><source>Added to the speed regulator's input in the cyclic modes.</source><translation>V cyklických režimech se přičítá ke vstupu regulátoru rychlosti.</translation></message>
<message><source>Added to the target in cyclic position.</source><translation>Přičítá se k cíli v režimu cyklické polohy.</translation></message>
<message><source>Added to the torque demand in the cyclic modes.</source><translation>V cyklických režimech se přičítá k požadovanému momentu.</translation></message>
<message><source>Added to the torque demand in the cyclic modes. Its scale is not published.</source><translation>V cyklických režimech se přičítá k požadovanému momentu. Měřítko není zveřejněno.</translation></message>
<message><source>After INIT.</source><translation>Po INIT.</translation></message>
<message><source>After LOOPON or RESUME.</source><translation>Po LOOPON nebo RESUME.</translation></message>
<message><source>After PRESET.</source><translation>Po PRESET.</translation></message>
<message><source>After PRESETM.</source><translation>Po PRESETM.</translation></message>
<message><source>After a communication error</source><translation>Po chybě komunikace</translation></message>
<message><source>After an error of class {s}</source><translation>Po chybě třídy {s}</translation></message>
<message><source>After the factors are applied.</source><translation>Po použití faktorů.</translation></message>
<message><source>All digital inputs</source><translation>Všechny digitální vstupy</translation></message>
<message><source>All digital outputs</source><translation>Všechny digitální výstupy</translation></message>
<message><source>Already coupled</source><translation>Již ve vazbě</translation></message>
<message><source>Also its code and sector.</source><translation>Také jeho kód a sektor.</translation></message>
<message><source>Also while a 160 waits for the master.</source><translation>I když 160 čeká na master.</translation></message>
<message><source>Ambient temperature</source><translation>Teplota okolí</translation></message>
<message><source>An analogue input.</source><translation>Analogový vstup.</translation></message>
<message><source>An analogue output.</source><translation>Analogový výstup.</translation></message>
<message><source>An element of TGM_Cam_Profile.</source><translation>Prvek TGM_Cam_Profile.</translation></message>
<message><source>An enabled drive in a velocity mode follows it at once.</source><translation>Zapnutý pohon v rychlostním režimu ji ihned sleduje.</translation></message>
<message><source>An enabled drive in mode 2 follows it at once.</source><translation>Zapnutý pohon v režimu 2 ji ihned sleduje.</translation></message>
<message><source>An error</source><translation>Chyba</translation></message>
<message><source>An event-driven PDO is also sent this often. 0 turns that off.</source><translation>PDO řízené událostí se vysílá také s touto periodou. 0 to vypíná.</translation></message>
<message><source>An input chosen in D-DI_MaskEmerStop went low, or the watchdog was not fed within D-GuardTimeEmerStop. DS402 code 0xF001.</source><translation>Vstup vybraný v D-DI_MaskEmerStop přešel do log. 0, nebo watchdog nebyl obsloužen během D-GuardTimeEmerStop. Kód DS402 0xF001.</translation></message>
<message><source>Analog input of this axis</source><translation>Analogový vstup této osy</translation></message>
<message><source>Analog input {s}</source><translation>Analogový vstup {s}</translation></message>
<message><source>Analog inputs</source><translation>Analogové vstupy</translation></message>
<message><source>Analogue axis</source><translation>Analogová osa</translation></message>
<message><source>Analogue input</source><translation>Analogový vstup</translation></message>
<message><source>Analogue input offset</source><translation>Offset analogového vstupu</translation></message>
<message><source>Analogue output</source><translation>Analogový výstup</translation></message>
<message><source>Analogue speed</source><translation>Analogová rychlost</translation></message>
<message><source>Analogue torque</source><translation>Analogový moment</translation></message>
<message><source>Analogue voltage</source><translation>Analogové napětí</translation></message>
<message><source>Angle from encoder zero to the stator; scale unknown</source><translation>Úhel od nuly enkodéru ke statoru; měřítko neznámé</translation></message>
<message><source>Announced by the vendor. The program would start with the drive.</source><translation>Ohlášeno výrobcem. Program by se spustil s pohonem.</translation></message>
<message><source>Any error</source><translation>Jakákoli chyba</translation></message>
<message><source>Any value but zero is a fault.</source><translation>Každá nenulová hodnota je porucha.</translation></message>
<message><source>Arc does not fit</source><translation>Oblouk nenavazuje</translation></message>
<message><source>Arms the probes and picks their edges: the low byte is probe 1, and the high byte probe 2.</source><translation>Aktivuje sondy a volí jejich hrany: dolní bajt je sonda 1, horní bajt sonda 2.</translation></message>
<message><source>As TGM.INI sets it.</source><translation>Podle nastavení v TGM.INI.</translation></message>
<message><source>As the device sees them.</source><translation>Jak je vidí zařízení.</translation></message>
<message><source>As the drive reports it.</source><translation>Podle hlášení pohonu.</translation></message>
<message><source>Assigned input PDOs</source><translation>Přiřazená vstupní PDO</translation></message>
<message><source>Assigned output PDOs</source><translation>Přiřazená výstupní PDO</translation></message>
<message><source>At 1000, a set-point that moves at maxvel gives 10 V.</source><translation>Při 1000 dá žádaná hodnota pohybující se rychlostí maxvel 10 V.</translation></message>
<message><source>At 1000, the travel of one sample at maxvel gives 10 V. A servo slave uses its drive's regulator instead.</source><translation>Při 1000 dá dráha jednoho vzorku při maxvel 10 V. Je-li slavem servo, použije se místo toho regulátor jeho pohonu.</translation></message>
<message><source>At 1100 the motor may take twice its nominal current for 5 s.</source><translation>Při 1100 smí motor odebírat dvojnásobek jmenovitého proudu po dobu 5 s.</translation></message>
<message><source>At Disable operation</source><translation>Při povelu Zakázat provoz</translation></message>
<message><source>At Halt</source><translation>Při povelu Zastavit (Halt)</translation></message>
<message><source>At SYNC, after a change</source><translation>Při SYNC, po změně</translation></message>
<message><source>At Shutdown</source><translation>Při povelu Odstavit (Shutdown)</translation></message>
<message><source>At a fault</source><translation>Při poruše</translation></message>
<message><source>At a quick stop</source><translation>Při rychlém zastavení</translation></message>
<message><source>At an input's edge</source><translation>Na hranu vstupu</translation></message>
<message><source>At every SYNC</source><translation>Při každém SYNC</translation></message>
<message><source>At once</source><translation>Ihned</translation></message>
<message><source>At setvel, until STOP or maxpos.</source><translation>Rychlostí setvel, do STOP nebo maxpos.</translation></message>
<message><source>At setvel, until STOP or minpos.</source><translation>Rychlostí setvel, do STOP nebo minpos.</translation></message>
<message><source>At the current limit</source><translation>Na mezi proudu</translation></message>
<message><source>At the current limit, then hold</source><translation>Na mezi proudu, pak držet</translation></message>
<message><source>At the current limit, then off</source><translation>Na mezi proudu, pak vypnout</translation></message>
<message><source>At the end</source><translation>Na konci</translation></message>
<message><source>At the voltage limit</source><translation>Na mezi napětí</translation></message>
<message><source>At the voltage limit, then hold</source><translation>Na mezi napětí, pak držet</translation></message>
<message><source>At the voltage limit, then off</source><translation>Na mezi napětí, pak vypnout</translation></message>
<message><source>At the zero pulse after the switch</source><translation>Na nulovém impulzu za spínačem</translation></message>
<message><source>Automatic feed-forward</source><translation>Automatická dopředná vazba</translation></message>
<message><source>Axis 1</source><translation>Osa 1</translation></message>
<message><source>Axis 2</source><translation>Osa 2</translation></message>
<message><source>Axis beyond Number_Axes</source><translation>Osa nad rámec Number_Axes</translation></message>
<message><source>Axis label, piece 1</source><translation>Označení osy, část 1</translation></message>
<message><source>Axis label, piece 2</source><translation>Označení osy, část 2</translation></message>
<message><source>Axis label, piece 3</source><translation>Označení osy, část 3</translation></message>
<message><source>Axis shared with another servo</source><translation>Osa sdílena s jiným servem</translation></message>
<message><source>Axis without a servo</source><translation>Osa bez serva</translation></message>
<message><source>Back off the home switch, in the speed unit.</source><translation>Zpět z referenčního spínače, v jednotce rychlosti.</translation></message>
<message><source>Back-EMF constant (unit cut off in the picture, starts mV/100)</source><translation>Napěťová konstanta (jednotka je na obrázku oříznuta, začíná mV/100)</translation></message>
<message><source>Backwards</source><translation>Vzad</translation></message>
<message><source>Bad axis limit</source><translation>Chybná mez osy</translation></message>
<message><source>Basic parameters</source><translation>Základní</translation></message>
<message><source>Before the factors are applied.</source><translation>Před použitím faktorů.</translation></message>
<message><source>Below 15 V the drive faults.</source><translation>Pod 15 V přejde pohon do poruchy.</translation></message>
<message><source>Beyond it st_foller is 1. Nothing stops.</source><translation>Nad ní je st_foller 1. Nic se nezastaví.</translation></message>
<message><source>Beyond maxfollerr, and for 500 ms after.</source><translation>Nad maxfollerr a ještě 500 ms poté.</translation></message>
<message><source>BiSS</source><translation>BiSS</translation></message>
<message><source>Bit 0 resets a fault, bit 1 takes the torque away, bit 2 resets the bus, bit 3 computes TorqueFeedForward. The core never clears a bit.</source><translation>Bit 0 resetuje poruchu, bit 1 odebere moment, bit 2 resetuje sběrnici, bit 3 počítá TorqueFeedForward. Jádro nikdy žádný bit nenuluje.</translation></message>
<message><source>Bit 0 transmitter free; bits 1-8 a buffer holds a new frame</source><translation>Bit 0 vysílač volný; bity 1-8 v zásobníku je nový rámec</translation></message>
<message><source>Bit 20: emergency stop condition present while disabled; others unknown</source><translation>Bit 20: podmínka nouzového zastavení trvá ve vypnutém stavu; ostatní neznámé</translation></message>
<message><source>Bit 31 makes the device listen to the time stamp, and bit 30 send it.</source><translation>S bitem 31 zařízení časovou značku přijímá, s bitem 30 ji vysílá.</translation></message>
<message><source>Bits 0 and 1 switch the external tables on.</source><translation>Bity 0 a 1 zapínají externí tabulky.</translation></message>
<message><source>Bits 0-2 pick inputs of this axis that must stay active</source><translation>Bity 0-2 vybírají vstupy této osy, které musí zůstat aktivní</translation></message>
<message><source>Bits 0-2: outputs 1 3 5 (axis 1) or 2 4 6 (axis 2)</source><translation>Bity 0-2: výstupy 1 3 5 (osa 1) nebo 2 4 6 (osa 2)</translation></message>
<message><source>Bits 0-3: inputs 1 3 5 7 (axis 1) or 2 4 6 8 (axis 2)</source><translation>Bity 0-3: vstupy 1 3 5 7 (osa 1) nebo 2 4 6 8 (osa 2)</translation></message>
<message><source>Bits 16 to 23 are the node that it watches, and the low 16 bits the timeout in ms. 0 watches none.</source><translation>Bity 16 až 23 jsou hlídaný uzel, dolních 16 bitů časový limit v ms. 0 nehlídá žádný.</translation></message>
<message><source>Bits 1:0 = 01 software enable; bit 3 clears errors</source><translation>Bity 1:0 = 01 softwarové povolení; bit 3 maže chyby</translation></message>
<message><source>Bits of field 0 that mean a fault when 0</source><translation>Bity pole 0, které při 0 znamenají poruchu</translation></message>
<message><source>Bits of field 0 that mean a fault when 1</source><translation>Bity pole 0, které při 1 znamenají poruchu</translation></message>
<message><source>Bits of field 1 that mean a fault when 0</source><translation>Bity pole 1, které při 0 znamenají poruchu</translation></message>
<message><source>Bits of field 1 that mean a fault when 1</source><translation>Bity pole 1, které při 1 znamenají poruchu</translation></message>
<message><source>Blend moves</source><translation>Navazovat pohyby</translation></message>
<message><source>Both axes drive the same six outputs.</source><translation>Obě osy ovládají stejných šest výstupů.</translation></message>
<message><source>Both axes show the same eight inputs.</source><translation>Obě osy ukazují stejných osm vstupů.</translation></message>
<message><source>Brake</source><translation>Brzda</translation></message>
<message><source>Brake at once</source><translation>Ihned brzdit</translation></message>
<message><source>Brake hold level, by D-Brake_mode</source><translation>Přídržná úroveň brzdy, podle D-Brake_mode</translation></message>
<message><source>Brake less often, and check the resistor and its settings.</source><translation>Brzděte méně často a zkontrolujte rezistor a jeho nastavení.</translation></message>
<message><source>Brake more gently, and check the supply and the chopper resistor.</source><translation>Brzděte mírněji a zkontrolujte napájení a brzdný rezistor.</translation></message>
<message><source>Brake pull-in level, by D-Brake_mode</source><translation>Přítahová úroveň brzdy, podle D-Brake_mode</translation></message>
<message><source>Brake released</source><translation>Odbrzděno</translation></message>
<message><source>Brake supply</source><translation>Napájení brzdy</translation></message>
<message><source>Brake switch</source><translation>Spínač brzdy</translation></message>
<message><source>Braking</source><translation>Brzdění</translation></message>
<message><source>Braking (version 5)</source><translation>Brzdění (verze 5)</translation></message>
<message><source>Braking rate of the emergency stop (text prints deg/s, GUI deg/s^2)</source><translation>Zpomalení nouzového zastavení (text uvádí deg/s, GUI deg/s^2)</translation></message>
<message><source>Braking to the target</source><translation>Brzdění do cíle</translation></message>
<message><source>Build stamp, piece 1 (order: year, month name, day, hour, minute)</source><translation>Datum sestavení, část 1 (pořadí: rok, název měsíce, den, hodina, minuta)</translation></message>
<message><source>Build stamp, piece 2 (order: year, month name, day, hour, minute)</source><translation>Datum sestavení, část 2 (pořadí: rok, název měsíce, den, hodina, minuta)</translation></message>
<message><source>Build stamp, piece 3 (order: year, month name, day, hour, minute)</source><translation>Datum sestavení, část 3 (pořadí: rok, název měsíce, den, hodina, minuta)</translation></message>
<message><source>Build stamp, piece 4 (order: year, month name, day, hour, minute)</source><translation>Datum sestavení, část 4 (pořadí: rok, název měsíce, den, hodina, minuta)</translation></message>
<message><source>Build stamp, piece 5 (order: year, month name, day, hour, minute)</source><translation>Datum sestavení, část 5 (pořadí: rok, název měsíce, den, hodina, minuta)</translation></message>
<message><source>Bus fault</source><translation>Porucha sběrnice</translation></message>
<message><source>By TG Motion 5's numbers.</source><translation>Podle čísel TG Motion 5.</translation></message>
<message><source>By funOut.</source><translation>Podle funOut.</translation></message>
<message><source>By prsmodem.</source><translation>Podle prsmodem.</translation></message>
<message><source>CALOFF: End calibrating</source><translation>CALOFF: Ukončit kalibraci</translation></message>
<message><source>CALON: Begin calibrating</source><translation>CALON: Zahájit kalibraci</translation></message>
<message><source>CAMMING4 emergency</source><translation>Nouzový stav CAMMING4</translation></message>
<message><source>CAN</source><translation>CAN</translation></message>
<message><source>CAN rate</source><translation>Rychlost CAN</translation></message>
<message><source>CAN rate while C-CAN_Settings is 0; connected drives show 500</source><translation>Rychlost CAN, když je C-CAN_Settings 0; připojené pohony ukazují 500</translation></message>
<message><source>CAN trajectory</source><translation>Trajektorie CAN</translation></message>
<message><source>CNTDIR: Slave counter direct</source><translation>CNTDIR: Přímý směr čítače slavu</translation></message>
<message><source>CNTDIRM: Master counter direct</source><translation>CNTDIRM: Přímý směr čítače masteru</translation></message>
<message><source>CNTLOCK: Lock the slave counter</source><translation>CNTLOCK: Zablokovat čítač slavu</translation></message>
<message><source>CNTLOCKM: Lock the master counter</source><translation>CNTLOCKM: Zablokovat čítač masteru</translation></message>
<message><source>CNTREV: Reverse the slave counter</source><translation>CNTREV: Obrátit čítač slavu</translation></message>
<message><source>CNTREVM: Reverse the master counter</source><translation>CNTREVM: Obrátit čítač masteru</translation></message>
<message><source>CNTUNLOCK: Unlock the slave counter</source><translation>CNTUNLOCK: Odblokovat čítač slavu</translation></message>
<message><source>CNTUNLOCKM: Unlock the master counter</source><translation>CNTUNLOCKM: Odblokovat čítač masteru</translation></message>
<message><source>COB-ID of EMCY</source><translation>COB-ID zprávy EMCY</translation></message>
<message><source>COB-ID of SYNC</source><translation>COB-ID zprávy SYNC</translation></message>
<message><source>COB-ID of TIME</source><translation>COB-ID zprávy TIME</translation></message>
<message><source>CSP</source><translation>CSP</translation></message>
<message><source>CST</source><translation>CST</translation></message>
<message><source>CSV</source><translation>CSV</translation></message>
<message><source>Cam</source><translation>Vačka</translation></message>
<message><source>Cam (not implemented)</source><translation>Vačka (neimplementováno)</translation></message>
<message><source>Cam kind</source><translation>Druh vačky</translation></message>
<message><source>Cam output, low word</source><translation>Výstup vačky, dolní slovo</translation></message>
<message><source>Cam output, whole turns</source><translation>Výstup vačky, celé otáčky</translation></message>
<message><source>Cancelling</source><translation>Vratná</translation></message>
<message><source>Cap on current drawn from the supply</source><translation>Omezení proudu odebíraného ze zdroje</translation></message>
<message><source>Cap on current fed back to the supply</source><translation>Omezení proudu vraceného do zdroje</translation></message>
<message><source>Caps every ramp down.</source><translation>Omezuje každou brzdnou rampu.</translation></message>
<message><source>Caps every ramp up.</source><translation>Omezuje každou rozběhovou rampu.</translation></message>
<message><source>Caps the velocity of the profile modes.</source><translation>Omezuje rychlost profilových režimů.</translation></message>
<message><source>Capture</source><translation>Zachycení</translation></message>
<message><source>Capture not possible</source><translation>Zachycení není možné</translation></message>
<message><source>Cause of the emergency</source><translation>Příčina nouzového stavu</translation></message>
<message><source>Change at once</source><translation>Změnit ihned</translation></message>
<message><source>Check its cable and its supply, and that M-StaticBrake fits the motor.</source><translation>Zkontrolujte její kabel a napájení a zda M-StaticBrake odpovídá motoru.</translation></message>
<message><source>Check that both STO inputs are wired and switch together.</source><translation>Zkontrolujte, že jsou oba vstupy STO zapojeny a spínají současně.</translation></message>
<message><source>Check that supply.</source><translation>Zkontrolujte toto napájení.</translation></message>
<message><source>Check the cable, the controller and C-SetCycleTime.</source><translation>Zkontrolujte kabel, řídicí systém a C-SetCycleTime.</translation></message>
<message><source>Check the encoder's cable, its shield and F-Type.</source><translation>Zkontrolujte kabel enkodéru, jeho stínění a F-Type.</translation></message>
<message><source>Check the fuses and the mains wiring.</source><translation>Zkontrolujte pojistky a síťový přívod.</translation></message>
<message><source>Check the inputs chosen in D-DI_MaskEmerStop, and D-GuardTimeEmerStop.</source><translation>Zkontrolujte vstupy vybrané v D-DI_MaskEmerStop a také D-GuardTimeEmerStop.</translation></message>
<message><source>Check the motor cable, C-K and C-Ti.</source><translation>Zkontrolujte kabel motoru, C-K a C-Ti.</translation></message>
<message><source>Check the motor cable, then switch the drive off and on.</source><translation>Zkontrolujte kabel motoru, pak vypněte a zapněte napájení pohonu.</translation></message>
<message><source>Check the order of the phases, M-Polepairs and M-CommutOffset.</source><translation>Zkontrolujte pořadí fází, M-Polepairs a M-CommutOffset.</translation></message>
<message><source>Check the set-point, the speed loop's gains and the commutation.</source><translation>Zkontrolujte žádanou hodnotu, zesílení rychlostní smyčky a komutaci.</translation></message>
<message><source>Check the supply and its contactor.</source><translation>Zkontrolujte napájení a jeho stykač.</translation></message>
<message><source>Check those inputs, and the link to whatever feeds the watchdog.</source><translation>Zkontrolujte tyto vstupy a spojení s tím, co watchdog obsluhuje.</translation></message>
<message><source>Chopper resistor</source><translation>Brzdný rezistor</translation></message>
<message><source>Chopper resistor continuous rating</source><translation>Trvalý výkon brzdného rezistoru</translation></message>
<message><source>Chopper resistor heating time constant</source><translation>Oteplovací časová konstanta brzdného rezistoru</translation></message>
<message><source>Chopper resistor peak rating</source><translation>Špičkový výkon brzdného rezistoru</translation></message>
<message><source>Chopper resistor value</source><translation>Odpor brzdného rezistoru</translation></message>
<message><source>Circle of masters</source><translation>Mastery v kruhu</translation></message>
<message><source>Clear errors</source><translation>Smazat chyby</translation></message>
<message><source>Clear fault</source><translation>Smazat poruchu</translation></message>
<message><source>Clear the interpolation buffer</source><translation>Vymazat zásobník interpolace</translation></message>
<message><source>Clearing it starts a quick stop.</source><translation>Jeho vynulování spustí rychlé zastavení.</translation></message>
<message><source>Clears st_capt.</source><translation>Nuluje st_capt.</translation></message>
<message><source>Clears st_enbl.</source><translation>Nuluje st_enbl.</translation></message>
<message><source>Clears st_intcapt.</source><translation>Nuluje st_intcapt.</translation></message>
<message><source>Clears st_intenbl.</source><translation>Nuluje st_intenbl.</translation></message>
<message><source>Clears st_prsok.</source><translation>Nuluje st_prsok.</translation></message>
<message><source>Clears st_prsokm, and ends the wait for it.</source><translation>Nuluje st_prsokm a ukončí čekání na něj.</translation></message>
<message><source>Clock is 75 MHz over this value</source><translation>Hodiny jsou 75 MHz děleno touto hodnotou</translation></message>
<message><source>Close the enable circuit on input 1.</source><translation>Sepněte obvod povolení na vstupu 1.</translation></message>
<message><source>Closes the loop where the axis stands, and starts nothing.</source><translation>Uzavře smyčku tam, kde osa stojí, a nic nespustí.</translation></message>
<message><source>CoE index of the register sent as mappedParameter_1</source><translation>Index CoE registru odesílaného jako mappedParameter_1</translation></message>
<message><source>CoE index of the register sent as mappedParameter_2</source><translation>Index CoE registru odesílaného jako mappedParameter_2</translation></message>
<message><source>Command</source><translation>Povel</translation></message>
<message><source>Commands</source><translation>Povely</translation></message>
<message><source>Common</source><translation>Společné</translation></message>
<message><source>Communication</source><translation>Komunikace</translation></message>
<message><source>Communication cycle</source><translation>Komunikační cyklus</translation></message>
<message><source>Commutation</source><translation>Komutace</translation></message>
<message><source>Commutation advance at the negative speed limit</source><translation>Předstih komutace na záporné mezi rychlosti</translation></message>
<message><source>Commutation advance at the positive speed limit</source><translation>Předstih komutace na kladné mezi rychlosti</translation></message>
<message><source>Commutation angle</source><translation>Úhel komutace</translation></message>
<message><source>Contact lost</source><translation>Spojení ztraceno</translation></message>
<message><source>Continuous (stall) current; base of C-LimN and C-LimP</source><translation>Trvalý (klidový) proud; základ pro C-LimN a C-LimP</translation></message>
<message><source>Control of program {s}</source><translation>Řízení programu {s}</translation></message>
<message><source>Control word received from the bus</source><translation>Řídicí slovo přijaté ze sběrnice</translation></message>
<message><source>Controlword</source><translation>Řídicí slovo</translation></message>
<message><source>Cool the cabinet.</source><translation>Ochlaďte rozváděč.</translation></message>
<message><source>Count of bad fieldbus frames</source><translation>Počet vadných rámců sběrnice</translation></message>
<message><source>Count updates and loops take nothing off it.</source><translation>Aktualizace čítačů ani smyčky z ní nic neodečítají.</translation></message>
<message><source>Counted from where the shaft stood when the simulator started.</source><translation>Počítá se od místa, kde hřídel stál při spuštění simulátoru.</translation></message>
<message><source>Counted like posit, with its fraction.</source><translation>Počítá se jako posit, včetně zlomkové části.</translation></message>
<message><source>Counted like the true position.</source><translation>Počítá se jako pravá poloha.</translation></message>
<message><source>Counts down to 0.</source><translation>Čítá dolů k 0.</translation></message>
<message><source>Counts for as long as the core runs.</source><translation>Čítá, dokud jádro běží.</translation></message>
<message><source>Counts the cycles.</source><translation>Čítá cykly.</translation></message>
<message><source>Counts the moves, dwells and M functions of the program, from 1.</source><translation>Počítá pohyby, prodlevy a M-funkce programu, od 1.</translation></message>
<message><source>Counts up.</source><translation>Čítá nahoru.</translation></message>
<message><source>Couple</source><translation>Navázat</translation></message>
<message><source>Coupled axis</source><translation>Osa ve vazbě</translation></message>
<message><source>Creep speed as a share of search speed</source><translation>Dojížděcí rychlost jako podíl rychlosti hledání</translation></message>
<message><source>Cruise speed of a positioning move</source><translation>Ustálená rychlost polohovacího pohybu</translation></message>
<message><source>Current</source><translation>Proud</translation></message>
<message><source>Current controller</source><translation>Regulátor proudu</translation></message>
<message><source>Current feedforward</source><translation>Dopředná vazba proudu</translation></message>
<message><source>Current limit (Imax)</source><translation>Mez proudu (Imax)</translation></message>
<message><source>Current limit received from the bus</source><translation>Mez proudu přijatá ze sběrnice</translation></message>
<message><source>Current loop input</source><translation>Vstup proudové smyčky</translation></message>
<message><source>Current loops</source><translation>Proudové smyčky</translation></message>
<message><source>Current per speed error. More gain gives a quicker, stiffer axis until it starts to ring.</source><translation>Proud na odchylku rychlosti. S vyšším zesílením je osa rychlejší a tužší, dokud nezačne zakmitávat.</translation></message>
<message><source>Current regulation</source><translation>Regulace proudu</translation></message>
<message><source>Current sensing</source><translation>Měření proudu</translation></message>
<message><source>Current setpoint filter time; listed as unused</source><translation>Čas filtru žádaného proudu; uveden jako nepoužitý</translation></message>
<message><source>Current setpoint in D-Mode 1</source><translation>Žádaný proud v D-Mode 1</translation></message>
<message><source>Current setpoint received from the bus</source><translation>Žádaný proud přijatý ze sběrnice</translation></message>
<message><source>Current threshold used in homing</source><translation>Práh proudu používaný při referování</translation></message>
<message><source>Cycle</source><translation>Cyklus</translation></message>
<message><source>Cycle stalled</source><translation>Cyklus uvázl</translation></message>
<message><source>Cyclic frames received from the controller</source><translation>Cyklické rámce přijaté od řídicího systému</translation></message>
<message><source>Cyclic position</source><translation>Cyklická poloha</translation></message>
<message><source>Cyclic torque</source><translation>Cyklický moment</translation></message>
<message><source>Cyclic velocity</source><translation>Cyklická rychlost</translation></message>
<message><source>Cycloidal</source><translation>Cykloidní</translation></message>
<message><source>DC bus</source><translation>Meziobvod</translation></message>
<message><source>DC link voltage</source><translation>Napětí meziobvodu</translation></message>
<message><source>DELCNT: Add delta1 to the position</source><translation>DELCNT: Přičíst delta1 k poloze</translation></message>
<message><source>DELCNTM: Add delta2 to the master position</source><translation>DELCNTM: Přičíst delta2 k poloze masteru</translation></message>
<message><source>DI1</source><translation>DI1</translation></message>
<message><source>DI1: external enable</source><translation>DI1: externí povolení</translation></message>
<message><source>DI2</source><translation>DI2</translation></message>
<message><source>DI2: N stop</source><translation>DI2: stop N</translation></message>
<message><source>DI3</source><translation>DI3</translation></message>
<message><source>DI3: P stop</source><translation>DI3: stop P</translation></message>
<message><source>DI4</source><translation>DI4</translation></message>
<message><source>DI5</source><translation>DI5</translation></message>
<message><source>DI6</source><translation>DI6</translation></message>
<message><source>DI7</source><translation>DI7</translation></message>
<message><source>DI8</source><translation>DI8</translation></message>
<message><source>DO1</source><translation>DO1</translation></message>
<message><source>DO1: servo error</source><translation>DO1: chyba serva</translation></message>
<message><source>DO2</source><translation>DO2</translation></message>
<message><source>DO2: servo ready</source><translation>DO2: servo připraveno</translation></message>
<message><source>DO3</source><translation>DO3</translation></message>
<message><source>DO3: in position</source><translation>DO3: v poloze</translation></message>
<message><source>DO4</source><translation>DO4</translation></message>
<message><source>DO4: speed zero</source><translation>DO4: nulová rychlost</translation></message>
<message><source>DSBL: Disarm the input</source><translation>DSBL: Deaktivovat vstup</translation></message>
<message><source>Date of the configuration</source><translation>Datum konfigurace</translation></message>
<message><source>Days since 1 January 1984. A master notes it here, and the device may clear it when a setting changes.</source><translation>Dny od 1. ledna 1984. Zapisuje je sem master a zařízení je může při změně nastavení vymazat.</translation></message>
<message><source>Deceleration</source><translation>Zpomalení</translation></message>
<message><source>Decides whether the device goes to Operational by itself, and whether it starts other nodes.</source><translation>Určuje, zda zařízení samo přejde do Operational a zda spouští ostatní uzly.</translation></message>
<message><source>Delay</source><translation>Prodleva</translation></message>
<message><source>Desired current</source><translation>Žádaný proud</translation></message>
<message><source>Desired position</source><translation>Žádaná poloha</translation></message>
<message><source>Desired speed</source><translation>Žádaná rychlost</translation></message>
<message><source>Device name</source><translation>Název zařízení</translation></message>
<message><source>Device profile</source><translation>Profil zařízení</translation></message>
<message><source>Device type</source><translation>Typ zařízení</translation></message>
<message><source>Devices with the same high 16 bits behave alike on the bus.</source><translation>Zařízení se stejnými horními 16 bity se na sběrnici chovají stejně.</translation></message>
<message><source>Digital inputs</source><translation>Digitální vstupy</translation></message>
<message><source>Digital outputs</source><translation>Digitální výstupy</translation></message>
<message><source>Digital speed</source><translation>Digitální rychlost</translation></message>
<message><source>Digital torque</source><translation>Digitální moment</translation></message>
<message><source>Disable</source><translation>Vypnout</translation></message>
<message><source>Disable voltage</source><translation>Odpojit napětí</translation></message>
<message><source>Division by zero</source><translation>Dělení nulou</translation></message>
<message><source>Do nothing</source><translation>Nedělat nic</translation></message>
<message><source>Done</source><translation>Hotovo</translation></message>
<message><source>Drift</source><translation>Drift</translation></message>
<message><source>Drive</source><translation>Pohon</translation></message>
<message><source>Drive failed</source><translation>Selhání pohonu</translation></message>
<message><source>Drive status</source><translation>Stav pohonu</translation></message>
<message><source>Drive status of axis {s}</source><translation>Stav pohonu osy {s}</translation></message>
<message><source>Drive temperature</source><translation>Teplota pohonu</translation></message>
<message><source>Drive too hot</source><translation>Přehřátý pohon</translation></message>
<message><source>Dry friction of the load.</source><translation>Suché tření zátěže.</translation></message>
<message><source>During a search it reverses the direction.</source><translation>Během hledání obrátí směr.</translation></message>
<message><source>EEPROM forgets</source><translation>EEPROM zapomíná</translation></message>
<message><source>EMRG was given</source><translation>Byl zadán EMRG</translation></message>
<message><source>EMRG: Emergency</source><translation>EMRG: Nouzový stav</translation></message>
<message><source>ENBL: Arm the input</source><translation>ENBL: Aktivovat vstup</translation></message>
<message><source>Each target is a distance from the previous target.</source><translation>Každý cíl je vzdálenost od předchozího cíle.</translation></message>
<message><source>Each target is a distance from where the shaft is.</source><translation>Každý cíl je vzdálenost od místa, kde je hřídel.</translation></message>
<message><source>Either side of the target, for st_toll and st_tpos.</source><translation>Na obě strany od cíle, pro st_toll a st_tpos.</translation></message>
<message><source>Emergency braking</source><translation>Nouzové brzdění</translation></message>
<message><source>Emergency ramp</source><translation>Nouzová rampa</translation></message>
<message><source>Emergency ramp finished</source><translation>Nouzová rampa dokončena</translation></message>
<message><source>Emergency ramp running</source><translation>Nouzová rampa běží</translation></message>
<message><source>Emergency stop command</source><translation>Povel nouzového zastavení</translation></message>
<message><source>Emergency stop off the path</source><translation>Nouzové zastavení mimo dráhu</translation></message>
<message><source>Emergency stop on the path</source><translation>Nouzové zastavení na dráze</translation></message>
<message><source>Emergency-stopped</source><translation>Nouzově zastaveno</translation></message>
<message><source>EnDat</source><translation>EnDat</translation></message>
<message><source>Enable</source><translation>Zapnout</translation></message>
<message><source>Enable after reset</source><translation>Zapnout po resetu</translation></message>
<message><source>Enable operation</source><translation>Povolit provoz</translation></message>
<message><source>Enable voltage</source><translation>Povolit napětí</translation></message>
<message><source>Enabled</source><translation>Zapnuto</translation></message>
<message><source>Enables the axis and clears its errors.</source><translation>Zapíná osu a maže její chyby.</translation></message>
<message><source>Encoder follower</source><translation>Sledování enkodéru</translation></message>
<message><source>Encoder increments</source><translation>Inkrementy enkodéru</translation></message>
<message><source>Encoder resolution per turn; not writable with types 1 and 2</source><translation>Rozlišení enkodéru na otáčku; u typů 1 a 2 nelze zapisovat</translation></message>
<message><source>Encoder's motor turns</source><translation>Otáčky motoru pro enkodér</translation></message>
<message><source>Encoder: 1 Hiperface DSL, 2 EnDat, 4 incremental, 6 BiSS, 7 SSI (manual before July 2025: 3 SSI)</source><translation>Enkodér: 1 Hiperface DSL, 2 EnDat, 4 inkrementální, 6 BiSS, 7 SSI (manuál před červencem 2025: 3 SSI)</translation></message>
<message><source>End of the position range</source><translation>Konec rozsahu polohy</translation></message>
<message><source>End velocity</source><translation>Koncová rychlost</translation></message>
<message><source>Ends all motion: 0 V at once on the analogue axis, and the stop ramp on a servo.</source><translation>Ukončí veškerý pohyb: na analogové ose ihned 0 V, na servu rampa zastavení.</translation></message>
<message><source>Error 1 is the newest. The low 16 bits are its code, and the rest is the manufacturer's. An entry beyond the count may not be readable.</source><translation>Chyba 1 je nejnovější. Dolních 16 bitů je její kód, zbytek určuje výrobce. Položku nad uvedený počet nemusí jít přečíst.</translation></message>
<message><source>Error bits 12 and 17 of the drive.</source><translation>Chybové bity 12 a 17 pohonu.</translation></message>
<message><source>Error bits 3 and 4 of the drive.</source><translation>Chybové bity 3 a 4 pohonu.</translation></message>
<message><source>Error bits 8, 19 and 21 of the drive.</source><translation>Chybové bity 8, 19 a 21 pohonu.</translation></message>
<message><source>Error bits 9 and 11 of the drive.</source><translation>Chybové bity 9 a 11 pohonu.</translation></message>
<message><source>Error code</source><translation>Kód chyby</translation></message>
<message><source>Error flags</source><translation>Příznaky chyb</translation></message>
<message><source>Error history</source><translation>Historie chyb</translation></message>
<message><source>Error register</source><translation>Registr chyb</translation></message>
<message><source>Error {s}</source><translation>Chyba {s}</translation></message>
<message><source>Errors (aDriveError layout) answered by a ramped stop</source><translation>Chyby (uspořádání aDriveError), na které se reaguje zastavením po rampě</translation></message>
<message><source>Errors and warnings</source><translation>Chyby a varování</translation></message>
<message><source>Errors in the history</source><translation>Počet chyb v historii</translation></message>
<message><source>EtherCAT</source><translation>EtherCAT</translation></message>
<message><source>EtherCAT alias and CANopen node id; applies after save and restart; alias register holds only 1-255</source><translation>Alias EtherCAT a číslo uzlu CANopen; platí po uložení a restartu; registr aliasu pojme jen 1-255</translation></message>
<message><source>Every other command needs it first.</source><translation>Musí předcházet každému jinému povelu.</translation></message>
<message><source>Every ramp of homing.</source><translation>Všechny rampy referování.</translation></message>
<message><source>ExtPosition at the falling edge.</source><translation>ExtPosition při sestupné hraně.</translation></message>
<message><source>ExtPosition at the rising edge.</source><translation>ExtPosition při náběžné hraně.</translation></message>
<message><source>External enable missing</source><translation>Chybí externí povolení</translation></message>
<message><source>External encoder</source><translation>Externí enkodér</translation></message>
<message><source>External encoder position, as carried in PDO 0x1B01; register name unknown</source><translation>Poloha externího enkodéru, jak ji přenáší PDO 0x1B01; název registru neznámý</translation></message>
<message><source>External temperature sensor 1</source><translation>Externí teplotní čidlo 1</translation></message>
<message><source>External temperature sensor 2</source><translation>Externí teplotní čidlo 2</translation></message>
<message><source>Factors</source><translation>Faktory</translation></message>
<message><source>Failed</source><translation>Selhalo</translation></message>
<message><source>Failed (version 5)</source><translation>Selhalo (verze 5)</translation></message>
<message><source>Falling</source><translation>Sestupná</translation></message>
<message><source>Fault</source><translation>Porucha</translation></message>
<message><source>Fault reset</source><translation>Reset poruchy</translation></message>
<message><source>Faults</source><translation>Poruchy</translation></message>
<message><source>Feed</source><translation>Posuv</translation></message>
<message><source>Feed constant</source><translation>Konstanta posuvu</translation></message>
<message><source>Feed's shaft turns</source><translation>Otáčky hřídele pro posuv</translation></message>
<message><source>Feed-forward and offset remain.</source><translation>Dopředná vazba a offset zůstávají.</translation></message>
<message><source>Feedback</source><translation>Zpětná vazba</translation></message>
<message><source>Feedback SSI</source><translation>Zpětná vazba SSI</translation></message>
<message><source>Feedback or fieldbus</source><translation>Zpětná vazba nebo sběrnice</translation></message>
<message><source>Feedback type</source><translation>Typ zpětné vazby</translation></message>
<message><source>Fieldbus</source><translation>Průmyslová sběrnice</translation></message>
<message><source>Fieldbus current (newer firmware)</source><translation>Proud ze sběrnice (novější firmware)</translation></message>
<message><source>Fieldbus link: 0 forced 100M full duplex, 1 gigabit, 5 100M autonegotiation, 2 3 4 6 7 test settings</source><translation>Linka sběrnice: 0 pevně 100M plný duplex, 1 gigabit, 5 100M s automatickým vyjednáním, 2 3 4 6 7 testovací nastavení</translation></message>
<message><source>Fieldbus lost</source><translation>Ztráta sběrnice</translation></message>
<message><source>Fieldbus mode</source><translation>Režim sběrnice</translation></message>
<message><source>Fieldbus period the drive expects</source><translation>Perioda sběrnice, kterou pohon očekává</translation></message>
<message><source>Fieldbus speed (newer firmware)</source><translation>Rychlost ze sběrnice (novější firmware)</translation></message>
<message><source>Filter identifier; one of eight buffers</source><translation>Identifikátor filtru; jeden z osmi zásobníků</translation></message>
<message><source>Finish the ramp first</source><translation>Nejprve dokončit rampu</translation></message>
<message><source>Firmware</source><translation>Firmware</translation></message>
<message><source>Firmware is written here.</source><translation>Sem se zapisuje firmware.</translation></message>
<message><source>Firmware version, displayed as four dotted numbers</source><translation>Verze firmwaru, zobrazená jako čtyři čísla oddělená tečkami</translation></message>
<message><source>First bit under the 6-bit CRC; -1 skips the check</source><translation>První bit krytý 6bitovým CRC; -1 kontrolu vynechá</translation></message>
<message><source>Flash</source><translation>Flash</translation></message>
<message><source>Following error</source><translation>Polohová odchylka</translation></message>
<message><source>Following error or homing error, by mode.</source><translation>Podle režimu: polohová odchylka nebo chyba referování.</translation></message>
<message><source>Following error time</source><translation>Doba polohové odchylky</translation></message>
<message><source>Following error trip level, low word</source><translation>Vypínací úroveň polohové odchylky, dolní slovo</translation></message>
<message><source>Following error trip level, whole turns</source><translation>Vypínací úroveň polohové odchylky, celé otáčky</translation></message>
<message><source>Following error window</source><translation>Okno polohové odchylky</translation></message>
<message><source>Following error, low word (vendor table prints rpm; inc inferred)</source><translation>Polohová odchylka, dolní slovo (tabulka výrobce uvádí rpm; usuzuje se na inc)</translation></message>
<message><source>Following error, low word.</source><translation>Polohová odchylka, dolní slovo.</translation></message>
<message><source>Following error, whole turns (vendor table prints rpm; turns inferred)</source><translation>Polohová odchylka, celé otáčky (tabulka výrobce uvádí rpm; usuzuje se na otáčky)</translation></message>
<message><source>Following error, whole turns.</source><translation>Polohová odchylka, celé otáčky.</translation></message>
<message><source>Follows K-P, or a fieldbus's position (IP, CSP), with no ramp.</source><translation>Sleduje K-P nebo polohu ze sběrnice (IP, CSP), bez rampy.</translation></message>
<message><source>Follows a fieldbus's speed (CSV). The older firmware uses mode 2 for that.</source><translation>Sleduje rychlost ze sběrnice (CSV). Starší firmware k tomu používá režim 2.</translation></message>
<message><source>Follows a fieldbus's torque (PT, CST). The older firmware uses mode 1 for that.</source><translation>Sleduje moment ze sběrnice (PT, CST). Starší firmware k tomu používá režim 1.</translation></message>
<message><source>Follows a master encoder on X2. Takes effect after Save to EEPROM and Reset.</source><translation>Sleduje enkodér masteru na X2. Projeví se po uložení do EEPROM a resetu.</translation></message>
<message><source>Follows positions that a controller sends over CAN every 0.7 to 2 ms. ServoDesk does not send them.</source><translation>Sleduje polohy, které řídicí systém posílá po CAN každých 0.7 až 2 ms. ServoDesk je neposílá.</translation></message>
<message><source>Follows pulse and direction signals on X2. Takes effect after Save to EEPROM and Reset.</source><translation>Sleduje signály krok a směr na X2. Projeví se po uložení do EEPROM a resetu.</translation></message>
<message><source>Follows the profile generator's speed, without the position loop. A fieldbus uses it for PV.</source><translation>Sleduje rychlost generátoru profilu, bez polohové smyčky. Sběrnice jej používá pro PV.</translation></message>
<message><source>Follows the profile generator. A fieldbus uses it for PP and for homing.</source><translation>Sleduje generátor profilu. Sběrnice jej používá pro PP a pro referování.</translation></message>
<message><source>For moves and jogs. A cam ignores it.</source><translation>Pro pohyby a ruční posuv. Vačka ji ignoruje.</translation></message>
<message><source>For one edge.</source><translation>Pro jednu hranu.</translation></message>
<message><source>For the input functions, in counts, and for DELCNT, in Um.</source><translation>Pro funkce vstupů v impulzech, pro DELCNT v Um.</translation></message>
<message><source>For the input functions, in counts, and for DELCNTM, in Um.</source><translation>Pro funkce vstupů v impulzech, pro DELCNTM v Um.</translation></message>
<message><source>For the jerk-limited ramp.</source><translation>Pro rampu s omezeným ryvem.</translation></message>
<message><source>For type 4: 0 is linear and 100 harmonic.</source><translation>Pro typ 4: 0 je lineární a 100 harmonická.</translation></message>
<message><source>Forwards</source><translation>Vpřed</translation></message>
<message><source>Frame length, BiSS-C start bit left out</source><translation>Délka rámce, bez start bitu BiSS-C</translation></message>
<message><source>Frames that the bus has lost.</source><translation>Rámce, které sběrnice ztratila.</translation></message>
<message><source>Free</source><translation>Volno</translation></message>
<message><source>Free run</source><translation>Volný běh</translation></message>
<message><source>Friction</source><translation>Tření</translation></message>
<message><source>From 0 to 240 the data takes effect at the next SYNC; with 254 and 255, at once.</source><translation>Od 0 do 240 se data uplatní při příštím SYNC; s 254 a 255 ihned.</translation></message>
<message><source>From 1.</source><translation>Od 1.</translation></message>
<message><source>From EMRG, an error or a halt, until RESUME.</source><translation>Od EMRG, chyby nebo zastavení až do RESUME.</translation></message>
<message><source>From ENBL to the capture.</source><translation>Od ENBL do zachycení.</translation></message>
<message><source>From INTENBL to the capture.</source><translation>Od INTENBL do zachycení.</translation></message>
<message><source>From TGM.INI: 1 is DSL, 2 EnDat, 3 SSI.</source><translation>Z TGM.INI: 1 je DSL, 2 EnDat, 3 SSI.</translation></message>
<message><source>From flash</source><translation>Z paměti flash</translation></message>
<message><source>From maxvel to rest, also for STOP and STOPCAM. 0 is a step.</source><translation>Z maxvel do klidu, také pro STOP a STOPCAM. 0 je skok.</translation></message>
<message><source>From maxvel to rest. A steeper sector gives warning 2. 0 turns the test off.</source><translation>Z maxvel do klidu. Strmější sektor vyvolá varování 2. 0 kontrolu vypíná.</translation></message>
<message><source>From rest to maxvel. 0 is a step.</source><translation>Z klidu na maxvel. 0 je skok.</translation></message>
<message><source>From rest to maxvel. A steeper sector gives warning 1. 0 turns the test off.</source><translation>Z klidu na maxvel. Strmější sektor vyvolá varování 1. 0 kontrolu vypíná.</translation></message>
<message><source>From sector 1, where both axes stand. A table with errors never starts a servo.</source><translation>Od sektoru 1, tam, kde obě osy stojí. Tabulka s chybami servo nikdy nerozjede.</translation></message>
<message><source>From the SD card</source><translation>Z karty SD</translation></message>
<message><source>From the last but one wake-up to the last.</source><translation>Od předposledního probuzení do posledního.</translation></message>
<message><source>From the motor's plate. Currents in ‰ refer to it.</source><translation>Ze štítku motoru. Vztahují se k němu proudy v ‰.</translation></message>
<message><source>From the motor's plate. Torques in ‰ refer to it.</source><translation>Ze štítku motoru. Vztahují se k němu momenty v ‰.</translation></message>
<message><source>From the top byte: the power of ten, the numerator's unit and the denominator's.</source><translation>Od nejvyššího bajtu: mocnina deseti, jednotka čitatele a jednotka jmenovatele.</translation></message>
<message><source>From the top: 16 bits of index, 8 of sub-index, and 8 for the length in bits.</source><translation>Shora: 16 bitů indexu, 8 subindexu a 8 pro délku v bitech.</translation></message>
<message><source>Function</source><translation>Funkce</translation></message>
<message><source>GEAR</source><translation>GEAR</translation></message>
<message><source>GEAR and interpolator</source><translation>GEAR a interpolátor</translation></message>
<message><source>Gain index of the DC current sensor</source><translation>Index zesílení snímače stejnosměrného proudu</translation></message>
<message><source>Gain of the d current loop as a share of C-K</source><translation>Zesílení proudové smyčky d jako podíl C-K</translation></message>
<message><source>Gear</source><translation>Převod</translation></message>
<message><source>Gear output or cam pointer, low word</source><translation>Výstup převodu nebo ukazatel vačky, dolní slovo</translation></message>
<message><source>Gear output or cam pointer, whole turns</source><translation>Výstup převodu nebo ukazatel vačky, celé otáčky</translation></message>
<message><source>Gear ratio</source><translation>Převodový poměr</translation></message>
<message><source>Gear: motor turns</source><translation>Převod: otáčky motoru</translation></message>
<message><source>Gear: shaft turns</source><translation>Převod: otáčky hřídele</translation></message>
<message><source>Generator acceleration</source><translation>Zrychlení generátoru</translation></message>
<message><source>Generator deceleration</source><translation>Zpomalení generátoru</translation></message>
<message><source>Generator output position, low word</source><translation>Výstupní poloha generátoru, dolní slovo</translation></message>
<message><source>Generator output position, whole turns</source><translation>Výstupní poloha generátoru, celé otáčky</translation></message>
<message><source>Generator output speed</source><translation>Výstupní rychlost generátoru</translation></message>
<message><source>Generic 24 V, 2 A motor</source><translation>Obecný motor 24 V, 2 A</translation></message>
<message><source>Generic 24 V, 4 A motor</source><translation>Obecný motor 24 V, 4 A</translation></message>
<message><source>Generic 24 V, 8 A motor</source><translation>Obecný motor 24 V, 8 A</translation></message>
<message><source>Go to Pre-operational</source><translation>Přejít do Pre-operational</translation></message>
<message><source>Go to Stopped</source><translation>Přejít do Stopped</translation></message>
<message><source>Guard</source><translation>Hlídač</translation></message>
<message><source>Guard time</source><translation>Doba hlídání</translation></message>
<message><source>Halt</source><translation>Zastavit</translation></message>
<message><source>Halted</source><translation>Zastaveno</translation></message>
<message><source>Hard stop backward (newer firmware)</source><translation>Pevný doraz vzad (novější firmware)</translation></message>
<message><source>Hard stop backward, then zero (newer firmware)</source><translation>Pevný doraz vzad, pak nula (novější firmware)</translation></message>
<message><source>Hard stop forward (newer firmware)</source><translation>Pevný doraz vpřed (novější firmware)</translation></message>
<message><source>Hard stop forward, then zero (newer firmware)</source><translation>Pevný doraz vpřed, pak nula (novější firmware)</translation></message>
<message><source>Hardware enable</source><translation>Hardwarové povolení</translation></message>
<message><source>Hardware set-up</source><translation>Hardware</translation></message>
<message><source>Hardware version</source><translation>Verze hardwaru</translation></message>
<message><source>Hardware version, displayed as four dotted numbers</source><translation>Verze hardwaru, zobrazená jako čtyři čísla oddělená tečkami</translation></message>
<message><source>Harmonic</source><translation>Harmonická</translation></message>
<message><source>Harmonic, S-shaped</source><translation>Harmonická, tvar S</translation></message>
<message><source>Harmonic, asymmetric</source><translation>Harmonická, nesymetrická</translation></message>
<message><source>Harmonic, symmetric</source><translation>Harmonická, symetrická</translation></message>
<message><source>Have the controller start from the actual position, and check its scale.</source><translation>Nechte řídicí systém vycházet ze skutečné polohy a zkontrolujte jeho měřítko.</translation></message>
<message><source>Heartbeat period</source><translation>Perioda heartbeatu</translation></message>
<message><source>Highest count of SYNC</source><translation>Nejvyšší hodnota čítače SYNC</translation></message>
<message><source>Highest position</source><translation>Nejvyšší poloha</translation></message>
<message><source>Hiperface DSL</source><translation>Hiperface DSL</translation></message>
<message><source>Hiperface DSL state; bits unknown</source><translation>Stav Hiperface DSL; bity neznámé</translation></message>
<message><source>Holding brake</source><translation>Přídržná brzda</translation></message>
<message><source>Holding brake driven by voltage or by current; codes unknown</source><translation>Přídržná brzda řízená napětím, nebo proudem; kódy neznámé</translation></message>
<message><source>Holds the current K-I. The older firmware also takes a fieldbus's torque (PT, CST) in this mode. The watchdog is not known to act.</source><translation>Udržuje proud K-I. Starší firmware v tomto režimu přijímá i moment ze sběrnice (PT, CST). Není známo, že by watchdog působil.</translation></message>
<message><source>Holds the current that a controller writes. The limit switches have no effect.</source><translation>Udržuje proud, který zapíše řídicí systém. Koncové spínače nemají žádný účinek.</translation></message>
<message><source>Holds the shaft still.</source><translation>Drží hřídel v klidu.</translation></message>
<message><source>Home offset</source><translation>Posun reference</translation></message>
<message><source>Home offset, low word</source><translation>Posun reference, dolní slovo</translation></message>
<message><source>Home offset, whole turns</source><translation>Posun reference, celé otáčky</translation></message>
<message><source>Home switch</source><translation>Referenční spínač</translation></message>
<message><source>Home switch from</source><translation>Referenční spínač od</translation></message>
<message><source>Home switch to</source><translation>Referenční spínač do</translation></message>
<message><source>Home switch wired to</source><translation>Referenční spínač zapojen na</translation></message>
<message><source>Home switch, searching backward: above its lower edge</source><translation>Ref. spínač, hledání vzad: nad dolní hranou</translation></message>
<message><source>Home switch, searching backward: above its lower edge, with index pulse</source><translation>Ref. spínač, hledání vzad: nad dolní hranou, s indexovým impulzem</translation></message>
<message><source>Home switch, searching backward: above its upper edge</source><translation>Ref. spínač, hledání vzad: nad horní hranou</translation></message>
<message><source>Home switch, searching backward: above its upper edge, with index pulse</source><translation>Ref. spínač, hledání vzad: nad horní hranou, s indexovým impulzem</translation></message>
<message><source>Home switch, searching backward: below its lower edge</source><translation>Ref. spínač, hledání vzad: pod dolní hranou</translation></message>
<message><source>Home switch, searching backward: below its lower edge, with index pulse</source><translation>Ref. spínač, hledání vzad: pod dolní hranou, s indexovým impulzem</translation></message>
<message><source>Home switch, searching backward: below its upper edge</source><translation>Ref. spínač, hledání vzad: pod horní hranou</translation></message>
<message><source>Home switch, searching backward: below its upper edge, with index pulse</source><translation>Ref. spínač, hledání vzad: pod horní hranou, s indexovým impulzem</translation></message>
<message><source>Home switch, searching forward: after its lower edge</source><translation>Ref. spínač, hledání vpřed: za dolní hranou</translation></message>
<message><source>Home switch, searching forward: after its lower edge, with index pulse</source><translation>Ref. spínač, hledání vpřed: za dolní hranou, s indexovým impulzem</translation></message>
<message><source>Home switch, searching forward: after its upper edge</source><translation>Ref. spínač, hledání vpřed: za horní hranou</translation></message>
<message><source>Home switch, searching forward: after its upper edge, with index pulse</source><translation>Ref. spínač, hledání vpřed: za horní hranou, s indexovým impulzem</translation></message>
<message><source>Home switch, searching forward: before its lower edge</source><translation>Ref. spínač, hledání vpřed: před dolní hranou</translation></message>
<message><source>Home switch, searching forward: before its lower edge, with index pulse</source><translation>Ref. spínač, hledání vpřed: před dolní hranou, s indexovým impulzem</translation></message>
<message><source>Home switch, searching forward: before its upper edge</source><translation>Ref. spínač, hledání vpřed: před horní hranou</translation></message>
<message><source>Home switch, searching forward: before its upper edge, with index pulse</source><translation>Ref. spínač, hledání vpřed: před horní hranou, s indexovým impulzem</translation></message>
<message><source>Homing</source><translation>Referování</translation></message>
<message><source>Homing acceleration</source><translation>Zrychlení referování</translation></message>
<message><source>Homing acceleration; the vendor's example has 1048576</source><translation>Zrychlení referování; v příkladu výrobce 1048576</translation></message>
<message><source>Homing deceleration; the vendor's example has 1048576</source><translation>Zpomalení referování; v příkladu výrobce 1048576</translation></message>
<message><source>Homing method</source><translation>Metoda referování</translation></message>
<message><source>Homing speed to the switch</source><translation>Rychlost referování ke spínači</translation></message>
<message><source>Homing speed to zero</source><translation>Rychlost referování k nule</translation></message>
<message><source>Homing speeds</source><translation>Rychlosti referování</translation></message>
<message><source>Homing_NegLimSwitchMask picks the input.</source><translation>Vstup vybírá Homing_NegLimSwitchMask.</translation></message>
<message><source>Homing_PosLimSwitchMask picks the input.</source><translation>Vstup vybírá Homing_PosLimSwitchMask.</translation></message>
<message><source>Homing_ReferenceSwitchMask picks the input.</source><translation>Vstup vybírá Homing_ReferenceSwitchMask.</translation></message>
<message><source>Host watchdog time; 0 turns it off</source><translation>Doba watchdogu nadřazeného systému; 0 jej vypíná</translation></message>
<message><source>How far the drive's clock is from the bus's reference clock.</source><translation>Odchylka hodin pohonu od referenčních hodin sběrnice.</translation></message>
<message><source>How fast ActualShift goes to Shift.</source><translation>Jak rychle se ActualShift blíží k Shift.</translation></message>
<message><source>How fast the torque follows its target in profile torque.</source><translation>Jak rychle moment sleduje svůj cíl v režimu momentového profilu.</translation></message>
<message><source>How hard the drive brakes when an error, an input or the watchdog stops the axis.</source><translation>Jak prudce pohon brzdí, když osu zastaví chyba, vstup nebo watchdog.</translation></message>
<message><source>How it brakes before it switches off.</source><translation>Jak brzdí, než se vypne.</translation></message>
<message><source>How it brakes for bit 8 of the controlword.</source><translation>Jak brzdí na bit 8 řídicího slova.</translation></message>
<message><source>How it brakes, and whether it stays on.</source><translation>Jak brzdí a zda zůstane zapnutý.</translation></message>
<message><source>How late the last wake-up came.</source><translation>O kolik se opozdilo poslední probuzení.</translation></message>
<message><source>How long after SYNC a synchronous PDO still counts. 0 sets no limit.</source><translation>Jak dlouho po SYNC synchronní PDO ještě platí. 0 je bez omezení.</translation></message>
<message><source>How long frqm is averaged.</source><translation>Jak dlouho se průměruje frqm.</translation></message>
<message><source>How long homing backs away if it starts on the reference sensor.</source><translation>Jak dlouho referování couvá, začíná-li na referenčním snímači.</translation></message>
<message><source>How long its part of the last cycle took.</source><translation>Jak dlouho trvala jeho část posledního cyklu.</translation></message>
<message><source>How long the axis must stay that near.</source><translation>Jak dlouho musí osa zůstat tak blízko.</translation></message>
<message><source>How long the error may stay outside its window.</source><translation>Jak dlouho smí odchylka zůstat mimo své okno.</translation></message>
<message><source>How long the last cycle's work took.</source><translation>Jak dlouho trvala práce posledního cyklu.</translation></message>
<message><source>How long the velocity must be above the threshold to count as motion.</source><translation>Jak dlouho musí být rychlost nad prahem, aby se považovala za pohyb.</translation></message>
<message><source>How long the velocity must stay that near.</source><translation>Jak dlouho musí rychlost zůstat tak blízko.</translation></message>
<message><source>How long this PLC program last took.</source><translation>Jak dlouho tento program PLC naposledy trval.</translation></message>
<message><source>How long vel and frq are averaged.</source><translation>Jak dlouho se průměrují vel a frq.</translation></message>
<message><source>How many analogue inputs it has.</source><translation>Kolik má analogových vstupů.</translation></message>
<message><source>How many analogue outputs it has.</source><translation>Kolik má analogových výstupů.</translation></message>
<message><source>How many cycles that has cost.</source><translation>Kolik cyklů to stálo.</translation></message>
<message><source>How many devices the bus has.</source><translation>Kolik zařízení je na sběrnici.</translation></message>
<message><source>How many elements the cam table has.</source><translation>Kolik prvků má tabulka vačky.</translation></message>
<message><source>How many guard times may pass without a poll.</source><translation>Kolik dob hlídání smí uplynout bez dotazu.</translation></message>
<message><source>How many input and output units there are.</source><translation>Počet vstupních a výstupních jednotek.</translation></message>
<message><source>How many interpolators there are.</source><translation>Počet interpolátorů.</translation></message>
<message><source>How many memories Memory_Size lists.</source><translation>Kolik pamětí uvádí Memory_Size.</translation></message>
<message><source>How many pieces of the path the look-ahead can hold.</source><translation>Kolik úseků dráhy pojme předvídání (look-ahead).</translation></message>
<message><source>How many servos there are.</source><translation>Počet serv.</translation></message>
<message><source>How much of the I²t limit is used up.</source><translation>Jaká část meze I²t je vyčerpána.</translation></message>
<message><source>How near the target counts as reached.</source><translation>V jaké blízkosti se cíl považuje za dosažený.</translation></message>
<message><source>How near the target velocity counts as reached.</source><translation>V jaké blízkosti se cílová rychlost považuje za dosaženou.</translation></message>
<message><source>How often a 138, or a 137 that leads back, has been taken.</source><translation>Kolikrát se provedl kód 138, nebo 137 vedoucí zpět.</translation></message>
<message><source>How often a deadline was missed.</source><translation>Kolikrát nebyl dodržen termín.</translation></message>
<message><source>How often the device reports its NMT state. 0 turns that off.</source><translation>Jak často zařízení hlásí svůj stav NMT. 0 hlášení vypíná.</translation></message>
<message><source>How often the master polls this node. 0 turns node guarding off.</source><translation>Jak často se master dotazuje tohoto uzlu. 0 vypíná node guarding.</translation></message>
<message><source>How the axis follows its master.</source><translation>Jak osa sleduje svůj master.</translation></message>
<message><source>How the last command went. A stop is under way until the path is at rest.</source><translation>Jak dopadl poslední povel. Zastavování trvá, dokud pohyb po dráze neustane.</translation></message>
<message><source>How the transfer went.</source><translation>Jak přenos dopadl.</translation></message>
<message><source>INIT: Initialise</source><translation>INIT: Inicializovat</translation></message>
<message><source>INTDSBL: Disarm the interrupt</source><translation>INTDSBL: Deaktivovat přerušení</translation></message>
<message><source>INTENBL: Arm the interrupt</source><translation>INTENBL: Aktivovat přerušení</translation></message>
<message><source>IP</source><translation>IP</translation></message>
<message><source>IPv4 address of the service port; applies after save and restart</source><translation>Adresa IPv4 servisního portu; platí po uložení a restartu</translation></message>
<message><source>Identifier of the raw frame to send</source><translation>Identifikátor odesílaného surového rámce</translation></message>
<message><source>Identity</source><translation>Identita</translation></message>
<message><source>Idle</source><translation>Nečinný</translation></message>
<message><source>In an arc and a 190 the device writes it.</source><translation>V oblouku a v kódu 190 ji zapisuje zařízení.</translation></message>
<message><source>In position</source><translation>V poloze</translation></message>
<message><source>In profile position and profile velocity, and the slow-down ramp.</source><translation>V režimech polohového profilu a profilové rychlosti a jako zpomalovací rampa.</translation></message>
<message><source>In profile position and profile velocity.</source><translation>V režimech polohového profilu a profilové rychlosti.</translation></message>
<message><source>In profile position.</source><translation>V režimu polohového profilu.</translation></message>
<message><source>In the drive's own unit.</source><translation>Ve vlastní jednotce pohonu.</translation></message>
<message><source>In the position unit that the factors set.</source><translation>V jednotce polohy dané faktory.</translation></message>
<message><source>In the speed unit. All ramp times count from rest to this speed.</source><translation>V jednotce rychlosti. Všechny doby ramp se počítají z klidu na tuto rychlost.</translation></message>
<message><source>In the stepper and encoder modes each pulse counts as 2 to this power increments.</source><translation>V krokovém a enkodérovém režimu platí každý impulz za 2 na tuto mocninu inkrementů.</translation></message>
<message><source>In the velocity unit that the factors set.</source><translation>V jednotce rychlosti dané faktory.</translation></message>
<message><source>Incremental</source><translation>Inkrementální</translation></message>
<message><source>Incremental position</source><translation>Inkrementální poloha</translation></message>
<message><source>Increments for a millimetre. It cannot change during a program.</source><translation>Počet inkrementů na milimetr. Během programu jej nelze měnit.</translation></message>
<message><source>Increments in one turn of the motor.</source><translation>Počet inkrementů na otáčku motoru.</translation></message>
<message><source>Inductance, magnetising</source><translation>Magnetizační indukčnost</translation></message>
<message><source>Inductance, rotor (leakage plus magnetising)</source><translation>Indukčnost rotoru (rozptylová plus magnetizační)</translation></message>
<message><source>Inductance, stator (leakage plus magnetising)</source><translation>Indukčnost statoru (rozptylová plus magnetizační)</translation></message>
<message><source>Induction motor</source><translation>Asynchronní motor</translation></message>
<message><source>Induction motor U/f</source><translation>Asynchronní motor U/f</translation></message>
<message><source>Inhibit time of EMCY</source><translation>Doba blokování EMCY</translation></message>
<message><source>Init</source><translation>Init</translation></message>
<message><source>Initialised</source><translation>Inicializováno</translation></message>
<message><source>Injected faults</source><translation>Vyvolané poruchy</translation></message>
<message><source>Input</source><translation>Vstup</translation></message>
<message><source>Input 1</source><translation>Vstup 1</translation></message>
<message><source>Input 1 falling</source><translation>Vstup 1, sestupná</translation></message>
<message><source>Input 1 is used as the external enable and is low.</source><translation>Vstup 1 slouží jako externí povolení a je v log. 0.</translation></message>
<message><source>Input 1 rising</source><translation>Vstup 1, náběžná</translation></message>
<message><source>Input 2</source><translation>Vstup 2</translation></message>
<message><source>Input 2 blocks negative motion, braking on the emergency ramp. No effect in the torque modes.</source><translation>Vstup 2 blokuje záporný pohyb a brzdí po nouzové rampě. V momentových režimech nemá účinek.</translation></message>
<message><source>Input 2 falling</source><translation>Vstup 2, sestupná</translation></message>
<message><source>Input 2 rising</source><translation>Vstup 2, náběžná</translation></message>
<message><source>Input 3</source><translation>Vstup 3</translation></message>
<message><source>Input 3 blocks positive motion, braking on the emergency ramp. No effect in the torque modes.</source><translation>Vstup 3 blokuje kladný pohyb a brzdí po nouzové rampě. V momentových režimech nemá účinek.</translation></message>
<message><source>Input 4</source><translation>Vstup 4</translation></message>
<message><source>Input 5</source><translation>Vstup 5</translation></message>
<message><source>Input 6</source><translation>Vstup 6</translation></message>
<message><source>Input 7</source><translation>Vstup 7</translation></message>
<message><source>Input 8</source><translation>Vstup 8</translation></message>
<message><source>Input PDO {s}</source><translation>Vstupní PDO {s}</translation></message>
<message><source>Input PDO: 0x1B01 or 0x1B21</source><translation>Vstupní PDO: 0x1B01 nebo 0x1B21</translation></message>
<message><source>Input assignment</source><translation>Přiřazení vstupů</translation></message>
<message><source>Input debounce; 0 turns it off</source><translation>Potlačení zákmitů vstupů; 0 je vypíná</translation></message>
<message><source>Input mask of the home switch; the vendor's example has 4</source><translation>Maska vstupu referenčního spínače; v příkladu výrobce 4</translation></message>
<message><source>Input mask of the negative limit switch; the vendor's example has 1</source><translation>Maska vstupu záporného koncového spínače; v příkladu výrobce 1</translation></message>
<message><source>Input mask of the positive limit switch; the vendor's example has 2</source><translation>Maska vstupu kladného koncového spínače; v příkladu výrobce 2</translation></message>
<message><source>Input switches</source><translation>Spínače vstupů</translation></message>
<message><source>Input synchronisation</source><translation>Synchronizace vstupů</translation></message>
<message><source>Input wired to</source><translation>Vstup zapojen na</translation></message>
<message><source>Inputs</source><translation>Vstupy</translation></message>
<message><source>Inputs and output</source><translation>Vstupy a výstup</translation></message>
<message><source>Inputs and outputs</source><translation>Vstupy a výstupy</translation></message>
<message><source>Inputs set by hand</source><translation>Ručně nastavené vstupy</translation></message>
<message><source>Inputs: cycle time</source><translation>Vstupy: doba cyklu</translation></message>
<message><source>Inputs: synchronisation</source><translation>Vstupy: synchronizace</translation></message>
<message><source>Inspect the resolver cable, its plugs and the resolver on the motor.</source><translation>Zkontrolujte kabel resolveru, jeho konektory a resolver na motoru.</translation></message>
<message><source>Integral gain for the reactive current.</source><translation>Integrační zesílení jalového proudu.</translation></message>
<message><source>Integral gain for the torque-making current.</source><translation>Integrační zesílení momentotvorného proudu.</translation></message>
<message><source>Integral time of the current loop</source><translation>Integrační čas proudové smyčky</translation></message>
<message><source>Integral time of the current loop. Start from 1000 × L in mH / R in Ω.</source><translation>Integrační čas proudové smyčky. Začněte od 1000 × L v mH / R v Ω.</translation></message>
<message><source>Integral time of the speed loop</source><translation>Integrační čas rychlostní smyčky</translation></message>
<message><source>Interlock</source><translation>Blokování</translation></message>
<message><source>Internal error</source><translation>Vnitřní chyba</translation></message>
<message><source>Internal serial number, high word</source><translation>Interní sériové číslo, horní slovo</translation></message>
<message><source>Internal serial number, low word</source><translation>Interní sériové číslo, dolní slovo</translation></message>
<message><source>Internal timer</source><translation>Vnitřní časovač</translation></message>
<message><source>Internal timer period</source><translation>Perioda vnitřního časovače</translation></message>
<message><source>Interpolated position</source><translation>Interpolovaná poloha</translation></message>
<message><source>Interpolation</source><translation>Interpolace</translation></message>
<message><source>Interpolation data</source><translation>Data interpolace</translation></message>
<message><source>Interpolation data {s}</source><translation>Data interpolace {s}</translation></message>
<message><source>Interpolation period</source><translation>Perioda interpolace</translation></message>
<message><source>Interpolation period's power of ten</source><translation>Mocnina deseti periody interpolace</translation></message>
<message><source>Interpolation target</source><translation>Cíl interpolace</translation></message>
<message><source>Interpolator</source><translation>Interpolátor</translation></message>
<message><source>Interpolator busy</source><translation>Interpolátor obsazen</translation></message>
<message><source>Interrupt</source><translation>Přerušení</translation></message>
<message><source>Interrupt input wired to</source><translation>Vstup přerušení zapojen na</translation></message>
<message><source>It acts on its rising edge.</source><translation>Působí náběžnou hranou.</translation></message>
<message><source>It acts once after each ENBL.</source><translation>Provede se jednou po každém ENBL.</translation></message>
<message><source>It acts once after each INTENBL.</source><translation>Provede se jednou po každém INTENBL.</translation></message>
<message><source>It can be changed while the cam runs.</source><translation>Lze změnit za běhu vačky.</translation></message>
<message><source>It can be written after CALON.</source><translation>Lze zapsat po CALON.</translation></message>
<message><source>It counts the other way.</source><translation>Čítá opačně.</translation></message>
<message><source>It counts the other way. The CNT commands set it, and it is kept like a setting.</source><translation>Čítá opačně. Nastavují jej povely CNT a uchovává se jako nastavení.</translation></message>
<message><source>It goes on from its value.</source><translation>Pokračuje od své hodnoty.</translation></message>
<message><source>It ignores the encoder. The CNT commands set it, and it is kept like a setting.</source><translation>Ignoruje enkodér. Nastavují jej povely CNT a uchovává se jako nastavení.</translation></message>
<message><source>It is clear during a quick stop.</source><translation>Během rychlého zastavení je nulový.</translation></message>
<message><source>It moves nothing.</source><translation>Ničím nepohne.</translation></message>
<message><source>It must be 0 while an assignment is changed, which needs PRE-OP.</source><translation>Během změny přiřazení musí být 0; změna vyžaduje PRE-OP.</translation></message>
<message><source>It must be 0 while an entry is changed.</source><translation>Během změny položky musí být 0.</translation></message>
<message><source>It needs CALON first.</source><translation>Nejprve je nutný CALON.</translation></message>
<message><source>It needs D-Mode 10, or 2 on older firmware.</source><translation>Vyžaduje D-Mode 10, u staršího firmwaru 2.</translation></message>
<message><source>It needs D-Mode 3.</source><translation>Vyžaduje D-Mode 3.</translation></message>
<message><source>It needs D-Mode 6.</source><translation>Vyžaduje D-Mode 6.</translation></message>
<message><source>It needs D-Mode 7.</source><translation>Vyžaduje D-Mode 7.</translation></message>
<message><source>It needs D-Mode 9, or 1 on older firmware.</source><translation>Vyžaduje D-Mode 9, u staršího firmwaru 1.</translation></message>
<message><source>It then misses all travel.</source><translation>Pak nezaznamená žádnou dráhu.</translation></message>
<message><source>Its axis, from 0, in the order X Y Z C B U V W A O.</source><translation>Jeho osa, od 0, v pořadí X Y Z C B U V W A O.</translation></message>
<message><source>Its master is its own slave, or follows that.</source><translation>Jeho master je jeho vlastní slave, nebo tento slave sleduje.</translation></message>
<message><source>Its present level.</source><translation>Jeho současná úroveň.</translation></message>
<message><source>Its rising edge starts a move in profile position, and homing in homing mode.</source><translation>Jeho náběžná hrana spustí v režimu polohového profilu pohyb a v režimu referování nájezd na referenci.</translation></message>
<message><source>Its scale is not published.</source><translation>Měřítko není zveřejněno.</translation></message>
<message><source>Its servo is disabled, stopped, tripped or ramping down.</source><translation>Jeho servo je vypnuto, zastaveno tlačítkem Stop či hlídačem, nebo zastavuje po rampě.</translation></message>
<message><source>Its share of the output, of which 32767 bits are 10 V.</source><translation>Její podíl na výstupu, kde 32767 bitů je 10 V.</translation></message>
<message><source>I²t limit</source><translation>Mez I²t</translation></message>
<message><source>I²t load</source><translation>Zatížení I²t</translation></message>
<message><source>I²t overload</source><translation>Přetížení I²t</translation></message>
<message><source>Jerk-free ramp</source><translation>Rampa bez ryvu</translation></message>
<message><source>Jerk-limited ramp</source><translation>Rampa s omezeným ryvem</translation></message>
<message><source>Jog speed 1</source><translation>Rychlost ručního posuvu 1</translation></message>
<message><source>Jog speed 2</source><translation>Rychlost ručního posuvu 2</translation></message>
<message><source>Keep the gradients</source><translation>Zachovat strmosti</translation></message>
<message><source>Keep the ramp times</source><translation>Zachovat doby ramp</translation></message>
<message><source>Keep the state</source><translation>Zachovat stav</translation></message>
<message><source>LOOPOFF: Open the loop</source><translation>LOOPOFF: Rozpojit smyčku</translation></message>
<message><source>LOOPON: Close the loop</source><translation>LOOPON: Uzavřít smyčku</translation></message>
<message><source>Lag</source><translation>Zpoždění</translation></message>
<message><source>Laps</source><translation>Oběhy</translation></message>
<message><source>Last refusal</source><translation>Poslední odmítnutí</translation></message>
<message><source>Length of the pull-in phase</source><translation>Délka fáze přítahu</translation></message>
<message><source>Length of the raw frame to send</source><translation>Délka odesílaného surového rámce</translation></message>
<message><source>Let it cool, and check the fan and the load.</source><translation>Nechte jej vychladnout a zkontrolujte ventilátor a zátěž.</translation></message>
<message><source>Let it cool, and lighten the load or the duty cycle.</source><translation>Nechte jej vychladnout a snižte zátěž nebo zatěžovatel.</translation></message>
<message><source>Let it cool, and lighten the load.</source><translation>Nechte jej vychladnout a snižte zátěž.</translation></message>
<message><source>Let it cool, and look for binding or too heavy a duty in the mechanism.</source><translation>Nechte jej vychladnout a zjistěte, zda mechanismus nedrhne nebo není příliš zatěžován.</translation></message>
<message><source>Let it cool, then improve the airflow or reduce the load.</source><translation>Nechte jej vychladnout, pak zlepšete proudění vzduchu nebo snižte zátěž.</translation></message>
<message><source>Let the motor cool, and check the sensor's wiring and both limits.</source><translation>Nechte motor vychladnout a zkontrolujte zapojení čidla a obě meze.</translation></message>
<message><source>Life time factor</source><translation>Faktor životnosti</translation></message>
<message><source>Limit active</source><translation>Omezení aktivní</translation></message>
<message><source>Limit stop 1</source><translation>Koncový stop 1</translation></message>
<message><source>Limit stop 2</source><translation>Koncový stop 2</translation></message>
<message><source>Limits and ramps</source><translation>Meze a rampy</translation></message>
<message><source>Linear</source><translation>Lineární</translation></message>
<message><source>Linear gear</source><translation>Lineární převod</translation></message>
<message><source>Linear ramp</source><translation>Lineární rampa</translation></message>
<message><source>Linear with limited jerk</source><translation>Lineární s omezeným ryvem</translation></message>
<message><source>Link voltage for full chopper power</source><translation>Napětí meziobvodu pro plný výkon chopperu</translation></message>
<message><source>Link voltage needed before the drive is ready</source><translation>Napětí meziobvodu nutné k připravenosti pohonu</translation></message>
<message><source>Link voltage where the chopper starts</source><translation>Napětí meziobvodu, při kterém začíná spínat brzdný chopper</translation></message>
<message><source>Load inertia</source><translation>Moment setrvačnosti zátěže</translation></message>
<message><source>Load torque</source><translation>Moment zátěže</translation></message>
<message><source>Longest homing travel, low word</source><translation>Nejdelší dráha referování, dolní slovo</translation></message>
<message><source>Longest homing travel, whole turns</source><translation>Nejdelší dráha referování, celé otáčky</translation></message>
<message><source>Look for a jam or a broken motor cable; otherwise soften the ramps or raise the gains.</source><translation>Hledejte zaseknutí nebo přerušený kabel motoru; jinak zmírněte rampy nebo zvyšte zesílení.</translation></message>
<message><source>Look for a jam or too much load, and verify the nominal current.</source><translation>Hledejte zaseknutí nebo nadměrnou zátěž a ověřte jmenovitý proud.</translation></message>
<message><source>Look for a jam, ramp more gently, or raise the current limits or the gains.</source><translation>Hledejte zaseknutí, zmírněte rampy nebo zvyšte meze proudu či zesílení.</translation></message>
<message><source>Look for a short circuit in the brake's cable.</source><translation>Hledejte zkrat v kabelu brzdy.</translation></message>
<message><source>Look for a short circuit in the motor and its cable, and check C-K.</source><translation>Hledejte zkrat v motoru a jeho kabelu a zkontrolujte C-K.</translation></message>
<message><source>Low-pass time on measured speed; listed as unused</source><translation>Čas dolní propusti měřené rychlosti; uveden jako nepoužitý</translation></message>
<message><source>Lower clamp on current loop output voltage</source><translation>Dolní omezení výstupního napětí proudové smyčky</translation></message>
<message><source>Lower half: 0 no program, 1 running, 5 waiting for M_Func. Upper half: 1 at rest, 2 speeding up, 3 at speed, 4 braking, 7 emergency braking.</source><translation>Dolní polovina: 0 žádný program, 1 běží, 5 čeká na M_Func. Horní polovina: 1 v klidu, 2 zrychluje, 3 ustálená rychlost, 4 brzdí, 7 nouzově brzdí.</translation></message>
<message><source>Lower travel limit, low word; range as printed</source><translation>Dolní mez dráhy, dolní slovo; rozsah podle dokumentace</translation></message>
<message><source>Lower travel limit, whole turns</source><translation>Dolní mez dráhy, celé otáčky</translation></message>
<message><source>Lower trip level of the amplifier sensor</source><translation>Dolní vypínací úroveň čidla zesilovače</translation></message>
<message><source>Lower trip level of the external motor sensor</source><translation>Dolní vypínací úroveň externího čidla motoru</translation></message>
<message><source>Lowest position</source><translation>Nejnižší poloha</translation></message>
<message><source>MAC of the service port (48 bits, so more than one register)</source><translation>MAC servisního portu (48 bitů, tedy více než jeden registr)</translation></message>
<message><source>MANBW: Jog backwards</source><translation>MANBW: Ruční posuv vzad</translation></message>
<message><source>MANFW: Jog forwards</source><translation>MANFW: Ruční posuv vpřed</translation></message>
<message><source>Magnet poles, not pairs. A wrong number can make the motor run away.</source><translation>Póly magnetů, nikoli pólové dvojice. Při chybném počtu se motor může nekontrolovaně rozběhnout.</translation></message>
<message><source>Main firmware counter; rate unknown</source><translation>Hlavní čítač firmwaru; frekvence neznámá</translation></message>
<message><source>Mains phase</source><translation>Fáze sítě</translation></message>
<message><source>Mains supply</source><translation>Síťové napájení</translation></message>
<message><source>Makes the drive do something once.</source><translation>Přiměje pohon něco jednou provést.</translation></message>
<message><source>Manufacturer</source><translation>Výrobce</translation></message>
<message><source>Manufacturer's status</source><translation>Stav podle výrobce</translation></message>
<message><source>Mask of outputs forced off</source><translation>Maska nuceně vypnutých výstupů</translation></message>
<message><source>Mask of outputs forced on</source><translation>Maska nuceně zapnutých výstupů</translation></message>
<message><source>Mask of the digital outputs</source><translation>Maska digitálních výstupů</translation></message>
<message><source>Master A</source><translation>Master A</translation></message>
<message><source>Master A counts per turn</source><translation>Impulzy masteru A na otáčku</translation></message>
<message><source>Master A number</source><translation>Číslo masteru A</translation></message>
<message><source>Master B</source><translation>Master B</translation></message>
<message><source>Master B counts per turn</source><translation>Impulzy masteru B na otáčku</translation></message>
<message><source>Master B number</source><translation>Číslo masteru B</translation></message>
<message><source>Master disabled</source><translation>Master vypnut</translation></message>
<message><source>Master home switch</source><translation>Referenční spínač masteru</translation></message>
<message><source>Master home switch wired to</source><translation>Referenční spínač masteru zapojen na</translation></message>
<message><source>Master lost</source><translation>Master ztracen</translation></message>
<message><source>Master signal: 1 setpoint, 2 measured, 3 tick, 4 probably external</source><translation>Signál masteru: 1 žádaná hodnota, 2 změřená, 3 takt, 4 zřejmě externí</translation></message>
<message><source>Master speed</source><translation>Rychlost masteru</translation></message>
<message><source>Master travel in this lap</source><translation>Dráha masteru v tomto oběhu</translation></message>
<message><source>Master travel since the start</source><translation>Dráha masteru od startu</translation></message>
<message><source>Maximal current</source><translation>Maximální proud</translation></message>
<message><source>Maximal position error</source><translation>Maximální chyba polohy</translation></message>
<message><source>Maximal speed</source><translation>Maximální rychlost</translation></message>
<message><source>Maximum acceleration</source><translation>Maximální zrychlení</translation></message>
<message><source>Maximum current</source><translation>Maximální proud</translation></message>
<message><source>Maximum deceleration</source><translation>Maximální zpomalení</translation></message>
<message><source>Maximum motor speed</source><translation>Maximální otáčky motoru</translation></message>
<message><source>Maximum profile velocity</source><translation>Maximální profilová rychlost</translation></message>
<message><source>Maximum slip</source><translation>Maximální skluz</translation></message>
<message><source>Maximum torque</source><translation>Maximální moment</translation></message>
<message><source>Measured DC sync period</source><translation>Změřená perioda synchronizace DC</translation></message>
<message><source>Measured current, phase A</source><translation>Změřený proud, fáze A</translation></message>
<message><source>Measured current, phase B</source><translation>Změřený proud, fáze B</translation></message>
<message><source>Measured current, phase C</source><translation>Změřený proud, fáze C</translation></message>
<message><source>Measured flux-forming current</source><translation>Změřený tokotvorný proud</translation></message>
<message><source>Measured gap between fieldbus frames (also called Monitoring-PacketTime)</source><translation>Změřená mezera mezi rámci sběrnice (také zvaná Monitoring-PacketTime)</translation></message>
<message><source>Measured position, low word (2^32 per turn)</source><translation>Změřená poloha, dolní slovo (2^32 na otáčku)</translation></message>
<message><source>Measured position, whole turns</source><translation>Změřená poloha, celé otáčky</translation></message>
<message><source>Measured speed</source><translation>Změřená rychlost</translation></message>
<message><source>Measured torque-forming current</source><translation>Změřený momentotvorný proud</translation></message>
<message><source>Memory</source><translation>Paměť</translation></message>
<message><source>Mirror of object 0x1001</source><translation>Obraz objektu 0x1001</translation></message>
<message><source>Mode bit 12</source><translation>Bit režimu 12</translation></message>
<message><source>Mode bit 13</source><translation>Bit režimu 13</translation></message>
<message><source>Mode in force</source><translation>Platný režim</translation></message>
<message><source>Mode of operation</source><translation>Provozní režim</translation></message>
<message><source>Model string, piece 1</source><translation>Název modelu, část 1</translation></message>
<message><source>Model string, piece 2</source><translation>Název modelu, část 2</translation></message>
<message><source>Model string, piece 3</source><translation>Název modelu, část 3</translation></message>
<message><source>Model string, piece 4</source><translation>Název modelu, část 4</translation></message>
<message><source>Model string, piece 5</source><translation>Název modelu, část 5</translation></message>
<message><source>Monitor</source><translation>Monitor</translation></message>
<message><source>Monitoring</source><translation>Monitorování</translation></message>
<message><source>More gain gives less position error; too much makes the axis oscillate.</source><translation>Vyšší zesílení zmenší chybu polohy; příliš vysoké osu rozkmitá.</translation></message>
<message><source>Mostly the master's travel in Um. The Cams workspace names each value by the code.</source><translation>Většinou dráha masteru v Um. Prostor Vačky pojmenuje každou hodnotu podle kódu.</translation></message>
<message><source>Mostly the slave's travel in Um.</source><translation>Většinou dráha slavu v Um.</translation></message>
<message><source>Mostly the slave's travel on a ramp, in counts.</source><translation>Většinou dráha slavu na rampě, v impulzech.</translation></message>
<message><source>Motion ended</source><translation>Pohyb ukončen</translation></message>
<message><source>Motor</source><translation>Motor</translation></message>
<message><source>Motor label, piece 1</source><translation>Označení motoru, část 1</translation></message>
<message><source>Motor label, piece 2</source><translation>Označení motoru, část 2</translation></message>
<message><source>Motor label, piece 3</source><translation>Označení motoru, část 3</translation></message>
<message><source>Motor label, piece 4</source><translation>Označení motoru, část 4</translation></message>
<message><source>Motor label, piece 5</source><translation>Označení motoru, část 5</translation></message>
<message><source>Motor label, piece 6</source><translation>Označení motoru, část 6</translation></message>
<message><source>Motor overheated</source><translation>Přehřátí motoru</translation></message>
<message><source>Motor overload</source><translation>Přetížení motoru</translation></message>
<message><source>Motor sensor resistance above which the temperature error trips</source><translation>Odpor čidla motoru, nad kterým vznikne chyba teploty</translation></message>
<message><source>Motor sensor resistance below which the temperature error trips</source><translation>Odpor čidla motoru, pod kterým vznikne chyba teploty</translation></message>
<message><source>Motor serial number, piece 1</source><translation>Sériové číslo motoru, část 1</translation></message>
<message><source>Motor serial number, piece 2</source><translation>Sériové číslo motoru, část 2</translation></message>
<message><source>Motor serial number, piece 3</source><translation>Sériové číslo motoru, část 3</translation></message>
<message><source>Motor serial number, piece 4</source><translation>Sériové číslo motoru, část 4</translation></message>
<message><source>Motor temperature</source><translation>Teplota motoru</translation></message>
<message><source>Motor thermal time constant (GUI II: M-ThermalTimeConst)</source><translation>Tepelná časová konstanta motoru (GUI II: M-ThermalTimeConst)</translation></message>
<message><source>Motor too hot</source><translation>Přehřátý motor</translation></message>
<message><source>Motor type</source><translation>Typ motoru</translation></message>
<message><source>Motor's catalogue number</source><translation>Katalogové číslo motoru</translation></message>
<message><source>Motor's manufacturer</source><translation>Výrobce motoru</translation></message>
<message><source>Moved by CAMMING4</source><translation>Pohybuje jím CAMMING4</translation></message>
<message><source>Moves to DPos.</source><translation>Jede na DPos.</translation></message>
<message><source>Moves to a target counted from the reference point.</source><translation>Jede do cíle počítaného od referenčního bodu.</translation></message>
<message><source>Multi-turn bits</source><translation>Víceotáčkové bity</translation></message>
<message><source>Multiplier on cam values</source><translation>Násobitel hodnot vačky</translation></message>
<message><source>Multiplies the elements of the cam table.</source><translation>Násobí prvky tabulky vačky.</translation></message>
<message><source>NMT start-up</source><translation>Spouštění NMT</translation></message>
<message><source>Names the layout of the memories.</source><translation>Označuje uspořádání pamětí.</translation></message>
<message><source>Negative clamp on position loop output; sign convention unknown</source><translation>Záporné omezení výstupu polohové smyčky; znaménková konvence neznámá</translation></message>
<message><source>Negative clamp on speed loop output, relative to M-Inull; entered as a positive number</source><translation>Záporné omezení výstupu rychlostní smyčky, vztažené k M-Inull; zadává se jako kladné číslo</translation></message>
<message><source>Negative codes are the manufacturer's.</source><translation>Záporné kódy určuje výrobce.</translation></message>
<message><source>Negative home switch</source><translation>Záporný ref. spínač</translation></message>
<message><source>Negative home switch, on its active side</source><translation>Záporný ref. spínač, na aktivní straně</translation></message>
<message><source>Negative home switch, on its active side, with index pulse</source><translation>Záporný ref. spínač, na aktivní straně, s indexovým impulzem</translation></message>
<message><source>Negative home switch, on its inactive side</source><translation>Záporný ref. spínač, na neaktivní straně</translation></message>
<message><source>Negative home switch, on its inactive side, with index pulse</source><translation>Záporný ref. spínač, na neaktivní straně, s indexovým impulzem</translation></message>
<message><source>Negative home switch, with index pulse</source><translation>Záporný ref. spínač, s indexovým impulzem</translation></message>
<message><source>Negative limit at</source><translation>Záporný koncový spínač v</translation></message>
<message><source>Negative limit switch</source><translation>Záporný koncový spínač</translation></message>
<message><source>Negative limit switch, with index pulse</source><translation>Záporný koncový spínač, s indexovým impulzem</translation></message>
<message><source>Negative runs backwards. Stop sets it to 0.</source><translation>Záporná znamená chod vzad. Stop ji nastaví na 0.</translation></message>
<message><source>Negative torque limit</source><translation>Záporná mez momentu</translation></message>
<message><source>Network</source><translation>Síť</translation></message>
<message><source>New set-point or start</source><translation>Nová žádaná hodnota nebo start</translation></message>
<message><source>Next index pulse backward</source><translation>Nejbližší indexový impulz vzad</translation></message>
<message><source>Next index pulse forward</source><translation>Nejbližší indexový impulz vpřed</translation></message>
<message><source>No</source><translation>Ne</translation></message>
<message><source>No cam is running.</source><translation>Žádná vačka neběží.</translation></message>
<message><source>No contact</source><translation>Bez spojení</translation></message>
<message><source>No error</source><translation>Bez chyby</translation></message>
<message><source>No homing</source><translation>Bez referování</translation></message>
<message><source>No interpolator</source><translation>Chybí interpolátor</translation></message>
<message><source>No mode</source><translation>Žádný režim</translation></message>
<message><source>No preset changes it. A zero pulse comes at each multiple of "pulse".</source><translation>Žádný preset ji nemění. Nulový impulz přichází při každém násobku „pulse“.</translation></message>
<message><source>No program</source><translation>Žádný program</translation></message>
<message><source>No quick stop</source><translation>Bez rychlého zastavení</translation></message>
<message><source>No ratio</source><translation>Chybí poměr</translation></message>
<message><source>No torque</source><translation>Bez momentu</translation></message>
<message><source>Nominal current</source><translation>Jmenovitý proud</translation></message>
<message><source>Nominal speed</source><translation>Jmenovité otáčky</translation></message>
<message><source>None</source><translation>Žádné</translation></message>
<message><source>Not a number</source><translation>Není číslo</translation></message>
<message><source>Not a whole number</source><translation>Není celé číslo</translation></message>
<message><source>Not connected</source><translation>Nepřipojeno</translation></message>
<message><source>Not coupled</source><translation>Bez vazby</translation></message>
<message><source>Not used</source><translation>Nepoužito</translation></message>
<message><source>Nothing</source><translation>Nic</translation></message>
<message><source>Nothing to resume</source><translation>Není v čem pokračovat</translation></message>
<message><source>Number of poles</source><translation>Počet pólů</translation></message>
<message><source>Numerator in effect</source><translation>Platný čitatel</translation></message>
<message><source>Of START, MANFW and MANBW, in the speed unit. A move takes a new one unless it is braking.</source><translation>Pro START, MANFW a MANBW, v jednotce rychlosti. Pohyb převezme novou, pokud nebrzdí.</translation></message>
<message><source>Of an induction motor.</source><translation>Asynchronního motoru.</translation></message>
<message><source>Of maxvel, setvel, prsvel, sprsvel and vel.</source><translation>Pro maxvel, setvel, prsvel, sprsvel a vel.</translation></message>
<message><source>Of moves. In a cam, the code of each sector gives the shape.</source><translation>Pro pohyby. Ve vačce určuje tvar kód každého sektoru.</translation></message>
<message><source>Of one encoder phase, which is a quarter of the counts.</source><translation>Jedné fáze enkodéru, tedy čtvrtina impulzů.</translation></message>
<message><source>Of the gear's output.</source><translation>Na výstupu převodovky.</translation></message>
<message><source>Of the rated current.</source><translation>Ze jmenovitého proudu.</translation></message>
<message><source>Of the rated torque, after the ramp and the limits.</source><translation>Ze jmenovitého momentu, za rampou a omezeními.</translation></message>
<message><source>Of the rated torque, in both directions.</source><translation>Ze jmenovitého momentu, v obou směrech.</translation></message>
<message><source>Of the rated torque, without a sign.</source><translation>Ze jmenovitého momentu, bez znaménka.</translation></message>
<message><source>Of the rated torque.</source><translation>Ze jmenovitého momentu.</translation></message>
<message><source>Of the rated torque. An enabled drive in a torque mode follows it at once, and a free motor runs away.</source><translation>Ze jmenovitého momentu. Zapnutý pohon v momentovém režimu jej ihned sleduje a volný motor se nekontrolovaně rozběhne.</translation></message>
<message><source>Of the servo's motor. 0 makes a count of each increment.</source><translation>Motoru serva. Při 0 je impulzem každý inkrement.</translation></message>
<message><source>Of the servo, or of the CAMMING4 device whose simulation it is.</source><translation>Číslo serva, nebo zařízení CAMMING4, o jehož simulaci jde.</translation></message>
<message><source>Of the set-point, since STARTCAM or the last jump back.</source><translation>Podle žádané hodnoty, od STARTCAM nebo posledního skoku zpět.</translation></message>
<message><source>Of the set-point. Count updates and loops take nothing off it.</source><translation>Podle žádané hodnoty. Aktualizace čítačů ani smyčky z ní nic neodečítají.</translation></message>
<message><source>Of the slave, in the speed unit.</source><translation>Rychlost slavu, v jednotce rychlosti.</translation></message>
<message><source>Of the slave. Writing it moves nothing.</source><translation>Poloha slavu. Zápis ničím nepohne.</translation></message>
<message><source>Off</source><translation>Vypnuto</translation></message>
<message><source>On</source><translation>Zapnuto</translation></message>
<message><source>On a TGZ it is the same value as the target position.</source><translation>U TGZ je to stejná hodnota jako cílová poloha.</translation></message>
<message><source>On a TGZ, bit 16 is set for axis 2, and bits 24 to 29 give the number of the bit in aDriveError.</source><translation>U TGZ je bit 16 nastaven pro osu 2 a bity 24 až 29 udávají číslo bitu v aDriveError.</translation></message>
<message><source>On an event of the manufacturer's</source><translation>Při události určené výrobcem</translation></message>
<message><source>On an event of the profile's</source><translation>Při události určené profilem</translation></message>
<message><source>On axis 2</source><translation>Na ose 2</translation></message>
<message><source>On its ramp.</source><translation>Na své rampě.</translation></message>
<message><source>On leaving the switch</source><translation>Při opuštění spínače</translation></message>
<message><source>On newer firmware 1000 is M-Inull; on older firmware 32767 is M-Ipeak, and the position modes add it as feed-forward. A free motor runs away.</source><translation>U novějšího firmwaru je 1000 M-Inull; u staršího je 32767 M-Ipeak a polohové režimy jej přičítají jako dopřednou vazbu. Volný motor se nekontrolovaně rozběhne.</translation></message>
<message><source>On reaching the switch, with no search</source><translation>Při najetí na spínač, bez hledání</translation></message>
<message><source>On request</source><translation>Na žádost</translation></message>
<message><source>On request, sampled at SYNC</source><translation>Na žádost, vzorkováno při SYNC</translation></message>
<message><source>On tdec.</source><translation>Podle tdec.</translation></message>
<message><source>On the way from Operation enabled to Ready to switch on.</source><translation>Při přechodu ze stavu Provoz povolen do Připraven k zapnutí.</translation></message>
<message><source>On the way from Operation enabled to Switched on.</source><translation>Při přechodu ze stavu Provoz povolen do Zapnut.</translation></message>
<message><source>On which funInp acts.</source><translation>Na kterou reaguje funInp.</translation></message>
<message><source>On which funInt acts.</source><translation>Na kterou reaguje funInt.</translation></message>
<message><source>One count of each axis must be 0.000935 to 1 Um, decpt 0 to 3, and maxvel above 0.</source><translation>Jeden impulz každé osy musí být 0.000935 až 1 Um, decpt 0 až 3 a maxvel větší než 0.</translation></message>
<message><source>One turn is 2 to this power in pginc, the unit of the generator's speeds and ramps.</source><translation>Jedna otáčka je 2 na tuto mocninu v pginc, jednotce rychlostí a ramp generátoru.</translation></message>
<message><source>One turn is 2^n pginc for speeds and ramps; examples use 20</source><translation>Jedna otáčka je 2^n pginc pro rychlosti a rampy; příklady používají 20</translation></message>
<message><source>Only an enabled task answers its trigger.</source><translation>Na svou spoušť reaguje jen zapnutá úloha.</translation></message>
<message><source>Only the outputs whose bit is set here follow the bus.</source><translation>Sběrnicí se řídí jen výstupy, jejichž bit je zde nastaven.</translation></message>
<message><source>Only these outputs follow the bus. Both axes share one mask.</source><translation>Sběrnicí se řídí jen tyto výstupy. Obě osy sdílejí jednu masku.</translation></message>
<message><source>Operation enabled</source><translation>Provoz povolen</translation></message>
<message><source>Operational</source><translation>Operational</translation></message>
<message><source>Outgoing payload, high word</source><translation>Odchozí data, horní slovo</translation></message>
<message><source>Outgoing payload, low word</source><translation>Odchozí data, dolní slovo</translation></message>
<message><source>Output</source><translation>Výstup</translation></message>
<message><source>Output 1</source><translation>Výstup 1</translation></message>
<message><source>Output 1 is high while the drive has a fault. When off, the output can be set by hand.</source><translation>Výstup 1 je v log. 1, dokud má pohon poruchu. Je-li funkce vypnuta, lze výstup nastavit ručně.</translation></message>
<message><source>Output 2</source><translation>Výstup 2</translation></message>
<message><source>Output 2 is high while the motor has torque. When off, the output can be set by hand.</source><translation>Výstup 2 je v log. 1, dokud má motor moment. Je-li funkce vypnuta, lze výstup nastavit ručně.</translation></message>
<message><source>Output 3</source><translation>Výstup 3</translation></message>
<message><source>Output 3 is high while the target is reached. When off, the output can be set by hand.</source><translation>Výstup 3 je v log. 1, dokud je dosažen cíl. Je-li funkce vypnuta, lze výstup nastavit ručně.</translation></message>
<message><source>Output 4</source><translation>Výstup 4</translation></message>
<message><source>Output 4 is high while the motor stands. When off, the output can be set by hand.</source><translation>Výstup 4 je v log. 1, dokud motor stojí. Je-li funkce vypnuta, lze výstup nastavit ručně.</translation></message>
<message><source>Output 5</source><translation>Výstup 5</translation></message>
<message><source>Output 6</source><translation>Výstup 6</translation></message>
<message><source>Output PDO {s}</source><translation>Výstupní PDO {s}</translation></message>
<message><source>Output PDO: 0x1701, 0x1702, 0x1703 or 0x1721</source><translation>Výstupní PDO: 0x1701, 0x1702, 0x1703 nebo 0x1721</translation></message>
<message><source>Output assignment</source><translation>Přiřazení výstupů</translation></message>
<message><source>Output offset, low word</source><translation>Offset výstupu, dolní slovo</translation></message>
<message><source>Output offset, whole turns</source><translation>Offset výstupu, celé otáčky</translation></message>
<message><source>Output synchronisation</source><translation>Synchronizace výstupů</translation></message>
<message><source>Output wired to</source><translation>Výstup zapojen na</translation></message>
<message><source>Outputs set by hand</source><translation>Ručně nastavené výstupy</translation></message>
<message><source>Outputs: cycle time</source><translation>Výstupy: doba cyklu</translation></message>
<message><source>Outputs: synchronisation</source><translation>Výstupy: synchronizace</translation></message>
<message><source>Outside a cam.</source><translation>Mimo vačku.</translation></message>
<message><source>Outside its memory</source><translation>Mimo svou paměť</translation></message>
<message><source>Over the last sample.</source><translation>Za poslední vzorek.</translation></message>
<message><source>Overcurrent</source><translation>Nadproud</translation></message>
<message><source>Overcurrent trip; advised 20 % above the motor maximum</source><translation>Vypínací úroveň nadproudu; doporučeno 20 % nad maximem motoru</translation></message>
<message><source>Overspeed</source><translation>Překročení otáček</translation></message>
<message><source>Overvoltage</source><translation>Přepětí</translation></message>
<message><source>Overvoltage trip level (GUI II shows one per axis)</source><translation>Vypínací úroveň přepětí (GUI II ukazuje jednu pro každou osu)</translation></message>
<message><source>PG</source><translation>PG</translation></message>
<message><source>PG and GEAR</source><translation>PG a GEAR</translation></message>
<message><source>PG and interpolator</source><translation>PG a interpolátor</translation></message>
<message><source>PG position</source><translation>Poloha PG</translation></message>
<message><source>PG speed</source><translation>Rychlost PG</translation></message>
<message><source>PP</source><translation>PP</translation></message>
<message><source>PRESET: Search the slave's preset</source><translation>PRESET: Hledat preset slavu</translation></message>
<message><source>PRESETM: Await the master's preset</source><translation>PRESETM: Čekat na preset masteru</translation></message>
<message><source>PROFINET homing method (numbering differs from 0x6098)</source><translation>Metoda referování PROFINET (číslování se liší od 0x6098)</translation></message>
<message><source>PROFIdrive</source><translation>PROFIdrive</translation></message>
<message><source>PROFIdrive acceleration</source><translation>Zrychlení PROFIdrive</translation></message>
<message><source>PROFIdrive control word</source><translation>Řídicí slovo PROFIdrive</translation></message>
<message><source>PROFIdrive deceleration. Its published address may be a misprint.</source><translation>Zpomalení PROFIdrive. Jeho zveřejněná adresa může být tisková chyba.</translation></message>
<message><source>PROFIdrive deceleration; group 25/26 would fit PD_Acc better, so possibly misprinted</source><translation>Zpomalení PROFIdrive; skupina 25/26 by lépe odpovídala PD_Acc, takže jde možná o tiskovou chybu</translation></message>
<message><source>PROFIdrive state</source><translation>Stav PROFIdrive</translation></message>
<message><source>PROFIdrive status word</source><translation>Stavové slovo PROFIdrive</translation></message>
<message><source>PROFIdrive tasks</source><translation>Úlohy PROFIdrive</translation></message>
<message><source>PROFIdrive telegram choice</source><translation>Volba telegramu PROFIdrive</translation></message>
<message><source>PT</source><translation>PT</translation></message>
<message><source>PV</source><translation>PV</translation></message>
<message><source>PWM and ADC option bits</source><translation>Bity voleb PWM a A/D převodníku</translation></message>
<message><source>PWM rate, shown as 20 kHz; applies after save and restart</source><translation>Frekvence PWM, zobrazená jako 20 kHz; platí po uložení a restartu</translation></message>
<message><source>Parameters</source><translation>Parametry</translation></message>
<message><source>Path leaves the travel</source><translation>Dráha opouští rozsah pojezdu</translation></message>
<message><source>Peak current as amplitude (1.414 x rms); full scale of native PDO currents</source><translation>Špičkový proud jako amplituda (1.414 x efektivní); plný rozsah proudů v nativních PDO</translation></message>
<message><source>Phase shift applied so far</source><translation>Dosud uplatněný fázový posun</translation></message>
<message><source>Points in the cam table</source><translation>Počet bodů tabulky vačky</translation></message>
<message><source>Polarity</source><translation>Polarita</translation></message>
<message><source>Pole pairs (half the pole count)</source><translation>Pólové dvojice (polovina počtu pólů)</translation></message>
<message><source>Position</source><translation>Poloha</translation></message>
<message><source>Position Kp</source><translation>Kp polohy</translation></message>
<message><source>Position and speed</source><translation>Poloha a rychlost</translation></message>
<message><source>Position at the encoder's zero pulse.</source><translation>Position při nulovém impulzu enkodéru.</translation></message>
<message><source>Position at the falling edge.</source><translation>Position při sestupné hraně.</translation></message>
<message><source>Position at the rising edge.</source><translation>Position při náběžné hraně.</translation></message>
<message><source>Position controller</source><translation>Regulátor polohy</translation></message>
<message><source>Position demand</source><translation>Požadovaná poloha</translation></message>
<message><source>Position demand in increments</source><translation>Požadovaná poloha v inkrementech</translation></message>
<message><source>Position encoder resolution</source><translation>Rozlišení enkodéru polohy</translation></message>
<message><source>Position error</source><translation>Chyba polohy</translation></message>
<message><source>Position factor</source><translation>Faktor polohy</translation></message>
<message><source>Position factor: divisor</source><translation>Faktor polohy: dělitel</translation></message>
<message><source>Position factor: numerator</source><translation>Faktor polohy: čitatel</translation></message>
<message><source>Position less Offset: the place as counted from the reference.</source><translation>Position minus Offset: poloha počítaná od reference.</translation></message>
<message><source>Position loop</source><translation>Polohová smyčka</translation></message>
<message><source>Position offset</source><translation>Offset polohy</translation></message>
<message><source>Position offset, low word</source><translation>Offset polohy, dolní slovo</translation></message>
<message><source>Position offset, whole turns</source><translation>Offset polohy, celé otáčky</translation></message>
<message><source>Position received from the bus, low word</source><translation>Poloha přijatá ze sběrnice, dolní slovo</translation></message>
<message><source>Position received from the bus, whole turns</source><translation>Poloha přijatá ze sběrnice, celé otáčky</translation></message>
<message><source>Position regulator's output</source><translation>Výstup regulátoru polohy</translation></message>
<message><source>Position reversed</source><translation>Obrácená poloha</translation></message>
<message><source>Position setpoint in D-Mode 3, low word</source><translation>Žádaná poloha v D-Mode 3, dolní slovo</translation></message>
<message><source>Position setpoint in D-Mode 3, whole turns</source><translation>Žádaná poloha v D-Mode 3, celé otáčky</translation></message>
<message><source>Position sync delay; GUI hint says 1 to 50</source><translation>Zpoždění synchronizace polohy; nápověda GUI uvádí 1 až 50</translation></message>
<message><source>Position times Ratio.</source><translation>Position krát Ratio.</translation></message>
<message><source>Position unit</source><translation>Jednotka polohy</translation></message>
<message><source>Position unit's dimension</source><translation>Rozměr jednotky polohy</translation></message>
<message><source>Position unit's power of ten</source><translation>Mocnina deseti jednotky polohy</translation></message>
<message><source>Position units times the factor give increments.</source><translation>Jednotky polohy krát faktor dávají inkrementy.</translation></message>
<message><source>Position window</source><translation>Okno polohy</translation></message>
<message><source>Position window time</source><translation>Doba okna polohy</translation></message>
<message><source>Positioner</source><translation>Polohování</translation></message>
<message><source>Positioning</source><translation>Polohování</translation></message>
<message><source>Positioning options</source><translation>Volby polohování</translation></message>
<message><source>Positive clamp on position loop output</source><translation>Kladné omezení výstupu polohové smyčky</translation></message>
<message><source>Positive clamp on speed loop output, relative to M-Inull</source><translation>Kladné omezení výstupu rychlostní smyčky, vztažené k M-Inull</translation></message>
<message><source>Positive home switch</source><translation>Kladný ref. spínač</translation></message>
<message><source>Positive home switch, on its active side</source><translation>Kladný ref. spínač, na aktivní straně</translation></message>
<message><source>Positive home switch, on its active side, with index pulse</source><translation>Kladný ref. spínač, na aktivní straně, s indexovým impulzem</translation></message>
<message><source>Positive home switch, on its inactive side</source><translation>Kladný ref. spínač, na neaktivní straně</translation></message>
<message><source>Positive home switch, on its inactive side, with index pulse</source><translation>Kladný ref. spínač, na neaktivní straně, s indexovým impulzem</translation></message>
<message><source>Positive home switch, with index pulse</source><translation>Kladný ref. spínač, s indexovým impulzem</translation></message>
<message><source>Positive limit at</source><translation>Kladný koncový spínač v</translation></message>
<message><source>Positive limit switch</source><translation>Kladný koncový spínač</translation></message>
<message><source>Positive limit switch, with index pulse</source><translation>Kladný koncový spínač, s indexovým impulzem</translation></message>
<message><source>Positive torque limit</source><translation>Kladná mez momentu</translation></message>
<message><source>Power stage on</source><translation>Výkonový stupeň zapnut</translation></message>
<message><source>Pre-operational</source><translation>Pre-operational</translation></message>
<message><source>Present position</source><translation>Současná poloha</translation></message>
<message><source>Present position (older code)</source><translation>Současná poloha (starší kód)</translation></message>
<message><source>Present speed</source><translation>Současná rychlost</translation></message>
<message><source>Presets</source><translation>Presety</translation></message>
<message><source>Probe 1: falling edge</source><translation>Sonda 1: sestupná hrana</translation></message>
<message><source>Probe 1: rising edge</source><translation>Sonda 1: náběžná hrana</translation></message>
<message><source>Probe 2: falling edge</source><translation>Sonda 2: sestupná hrana</translation></message>
<message><source>Probe 2: rising edge</source><translation>Sonda 2: náběžná hrana</translation></message>
<message><source>Probe {s}: source</source><translation>Sonda {s}: zdroj</translation></message>
<message><source>Processor temperature</source><translation>Teplota procesoru</translation></message>
<message><source>Product code</source><translation>Kód produktu</translation></message>
<message><source>Profile acceleration</source><translation>Profilové zrychlení</translation></message>
<message><source>Profile deceleration</source><translation>Profilové zpomalení</translation></message>
<message><source>Profile generator</source><translation>Generátor profilu</translation></message>
<message><source>Profile jerk {s}</source><translation>Profilový ryv {s}</translation></message>
<message><source>Profile position</source><translation>Polohový profil</translation></message>
<message><source>Profile position moves there at a start. The cyclic mode goes there at once.</source><translation>Režim polohového profilu do ní jede po startu. Cyklický režim do ní jede ihned.</translation></message>
<message><source>Profile torque</source><translation>Momentový profil</translation></message>
<message><source>Profile velocity</source><translation>Profilová rychlost</translation></message>
<message><source>Program lost an axis</source><translation>Program ztratil osu</translation></message>
<message><source>Program {s}</source><translation>Program {s}</translation></message>
<message><source>Proportional gain for the reactive current.</source><translation>Proporcionální zesílení jalového proudu.</translation></message>
<message><source>Proportional gain for the torque-making current.</source><translation>Proporcionální zesílení momentotvorného proudu.</translation></message>
<message><source>Proportional gain of the current loop. Start from 100000 × L in mH / DC link in V.</source><translation>Proporcionální zesílení proudové smyčky. Začněte od 100000 × L v mH / napětí meziobvodu ve V.</translation></message>
<message><source>Proportional gain of the position loop</source><translation>Proporcionální zesílení polohové smyčky</translation></message>
<message><source>Proportional gain of the q current loop; its unit is doubtful</source><translation>Proporcionální zesílení proudové smyčky q; jednotka je nejistá</translation></message>
<message><source>Proportional gain of the speed loop</source><translation>Proporcionální zesílení rychlostní smyčky</translation></message>
<message><source>Protects the motor in every mode. Most drives count it in rpm.</source><translation>Chrání motor v každém režimu. Většina pohonů je udává v rpm.</translation></message>
<message><source>Pulse count of the external encoder</source><translation>Počet impulzů externího enkodéru</translation></message>
<message><source>Pulse count of the incremental encoder</source><translation>Počet impulzů inkrementálního enkodéru</translation></message>
<message><source>Pulse multiplier exponent</source><translation>Exponent násobitele impulzů</translation></message>
<message><source>Pulse rate</source><translation>Frekvence impulzů</translation></message>
<message><source>Quick start and arrival</source><translation>Rychlý rozjezd i dojezd</translation></message>
<message><source>Quick start, soft arrival</source><translation>Rychlý rozjezd, měkký dojezd</translation></message>
<message><source>Quick stop</source><translation>Rychlé zastavení</translation></message>
<message><source>Quick stop deceleration</source><translation>Zpomalení rychlého zastavení</translation></message>
<message><source>Quick-stop ramp</source><translation>Rampa rychlého zastavení</translation></message>
<message><source>Quick-stop ramp, then hold</source><translation>Rampa rychlého zastavení, pak držet</translation></message>
<message><source>Quick-stop ramp, then off</source><translation>Rampa rychlého zastavení, pak vypnout</translation></message>
<message><source>REGOFF: Switch the regulation off</source><translation>REGOFF: Vypnout regulaci</translation></message>
<message><source>REGON: Switch the regulation on</source><translation>REGON: Zapnout regulaci</translation></message>
<message><source>RESUME is due after it.</source><translation>Po něm musí následovat RESUME.</translation></message>
<message><source>RESUME: Leave the emergency</source><translation>RESUME: Opustit nouzový stav</translation></message>
<message><source>RMS current, phase A</source><translation>Efektivní proud, fáze A</translation></message>
<message><source>RMS current, phase B</source><translation>Efektivní proud, fáze B</translation></message>
<message><source>RMS current, phase C</source><translation>Efektivní proud, fáze C</translation></message>
<message><source>RMS motor current</source><translation>Efektivní proud motoru</translation></message>
<message><source>RPDO 1 mapping</source><translation>Mapování RPDO 1</translation></message>
<message><source>RPDO 2 mapping</source><translation>Mapování RPDO 2</translation></message>
<message><source>RPDO 3 mapping</source><translation>Mapování RPDO 3</translation></message>
<message><source>RPDO 4 mapping</source><translation>Mapování RPDO 4</translation></message>
<message><source>RPDO {i} communication</source><translation>Komunikace RPDO {i}</translation></message>
<message><source>RPDO {i} mapping</source><translation>Mapování RPDO {i}</translation></message>
<message><source>RPDO {i}: COB-ID</source><translation>RPDO {i}: COB-ID</translation></message>
<message><source>RPDO {i}: entry {s}</source><translation>RPDO {i}: položka {s}</translation></message>
<message><source>RPDO {i}: inhibit time</source><translation>RPDO {i}: doba blokování</translation></message>
<message><source>RPDO {i}: mapped objects</source><translation>RPDO {i}: mapované objekty</translation></message>
<message><source>RPDO {i}: timeout</source><translation>RPDO {i}: časový limit</translation></message>
<message><source>RPDO {i}: transmission</source><translation>RPDO {i}: přenos</translation></message>
<message><source>RSCAPT: Forget the input's capture</source><translation>RSCAPT: Zapomenout zachycení vstupu</translation></message>
<message><source>RSERR: Clear the error</source><translation>RSERR: Smazat chybu</translation></message>
<message><source>RSINTCAPT: Forget the interrupt's capture</source><translation>RSINTCAPT: Zapomenout zachycení přerušení</translation></message>
<message><source>RSPRSM: Forget the master's preset</source><translation>RSPRSM: Zapomenout preset masteru</translation></message>
<message><source>RSPRSOK: Forget the slave's preset</source><translation>RSPRSOK: Zapomenout preset slavu</translation></message>
<message><source>RSWRN: Clear the warning</source><translation>RSWRN: Smazat varování</translation></message>
<message><source>Raise an error</source><translation>Vyvolat chybu</translation></message>
<message><source>Raises these errors on the simulated axis. It reads as none.</source><translation>Vyvolá tyto chyby na simulované ose. Při čtení vrací žádnou.</translation></message>
<message><source>Ramp</source><translation>Rampa</translation></message>
<message><source>Ramp held</source><translation>Rampa pozdržena</translation></message>
<message><source>Ramp more gently.</source><translation>Zmírněte rampy.</translation></message>
<message><source>Ramp: 0 asymmetric harmonic, 1 symmetric harmonic, 2 full harmonic, 3 linear (4 reserved)</source><translation>Rampa: 0 nesymetrická harmonická, 1 symetrická harmonická, 2 plně harmonická, 3 lineární (4 rezervováno)</translation></message>
<message><source>Ramping down</source><translation>Zastavuje po rampě</translation></message>
<message><source>Ramps to Speed.</source><translation>Najede po rampě na Speed.</translation></message>
<message><source>Ramps to the speed that a controller writes.</source><translation>Najede po rampě na rychlost, kterou zapíše řídicí systém.</translation></message>
<message><source>Rated current</source><translation>Jmenovitý proud</translation></message>
<message><source>Rated current. The vendor also gives this address to M-Nn, so check the value against the motor's plate.</source><translation>Jmenovitý proud. Výrobce uvádí tuto adresu i pro M-Nn, proto hodnotu porovnejte se štítkem motoru.</translation></message>
<message><source>Rated current; the same page also gives this number to M-Nn</source><translation>Jmenovitý proud; tatáž stránka uvádí toto číslo i pro M-Nn</translation></message>
<message><source>Rated frequency</source><translation>Jmenovitá frekvence</translation></message>
<message><source>Rated magnetising current, rms</source><translation>Jmenovitý magnetizační proud, efektivní</translation></message>
<message><source>Rated speed. The vendor gives two addresses for it, so check the value against the motor's plate.</source><translation>Jmenovité otáčky. Výrobce pro ně uvádí dvě adresy, proto hodnotu porovnejte se štítkem motoru.</translation></message>
<message><source>Rated speed; the same page also puts it at number 27</source><translation>Jmenovité otáčky; tatáž stránka je uvádí i pod číslem 27</translation></message>
<message><source>Rated torque</source><translation>Jmenovitý moment</translation></message>
<message><source>Rated voltage</source><translation>Jmenovité napětí</translation></message>
<message><source>Ratio</source><translation>Poměr</translation></message>
<message><source>Ratio denominator</source><translation>Jmenovatel poměru</translation></message>
<message><source>Ratio numerator</source><translation>Čitatel poměru</translation></message>
<message><source>Raw CAN timing, bytes from lowest: TS1, TS2, SJ, divider</source><translation>Přímé časování CAN, bajty od nejnižšího: TS1, TS2, SJ, dělič</translation></message>
<message><source>Read</source><translation>Čtení</translation></message>
<message><source>Read EEPROM</source><translation>Načíst EEPROM</translation></message>
<message><source>Read the motor sensor through the analog input</source><translation>Číst čidlo motoru přes analogový vstup</translation></message>
<message><source>Ready to switch on</source><translation>Připraven k zapnutí</translation></message>
<message><source>Ready, no torque</source><translation>Připraven, bez momentu</translation></message>
<message><source>Receive PDOs</source><translation>Přijímaná PDO</translation></message>
<message><source>Received extra field 0</source><translation>Přijaté doplňkové pole 0</translation></message>
<message><source>Received extra field 1</source><translation>Přijaté doplňkové pole 1</translation></message>
<message><source>Received length; one of eight buffers</source><translation>Přijatá délka; jeden z osmi zásobníků</translation></message>
<message><source>Received payload, high word; one of eight buffers</source><translation>Přijatá data, horní slovo; jeden z osmi zásobníků</translation></message>
<message><source>Received payload, low word; one of eight buffers</source><translation>Přijatá data, dolní slovo; jeden z osmi zásobníků</translation></message>
<message><source>Reference sensor at</source><translation>Referenční snímač v</translation></message>
<message><source>Regulator</source><translation>Regulátor</translation></message>
<message><source>Relates the velocity unit to position units a second.</source><translation>Vztah jednotky rychlosti k jednotkám polohy za sekundu.</translation></message>
<message><source>Relative</source><translation>Relativně</translation></message>
<message><source>Relative move</source><translation>Relativní pohyb</translation></message>
<message><source>Relative position</source><translation>Relativní poloha</translation></message>
<message><source>Remote</source><translation>Dálkové řízení</translation></message>
<message><source>Removes a lasting speed error; too much overshoots.</source><translation>Odstraňuje trvalou odchylku rychlosti; příliš vysoké způsobí překmit.</translation></message>
<message><source>Requested task</source><translation>Požadovaná úloha</translation></message>
<message><source>Reset</source><translation>Reset</translation></message>
<message><source>Reset bus</source><translation>Resetovat sběrnici</translation></message>
<message><source>Reset fault</source><translation>Resetovat poruchu</translation></message>
<message><source>Resistance of the motor sensor, read through a digital encoder</source><translation>Odpor čidla motoru, čtený přes digitální enkodér</translation></message>
<message><source>Resistance, rotor</source><translation>Odpor rotoru</translation></message>
<message><source>Resistance, stator</source><translation>Odpor statoru</translation></message>
<message><source>Resolution as a power of two.</source><translation>Rozlišení jako mocnina dvou.</translation></message>
<message><source>Resolver alignment</source><translation>Sfázování resolveru</translation></message>
<message><source>Resolver error</source><translation>Chyba resolveru</translation></message>
<message><source>Resolver poles; needs an option board</source><translation>Póly resolveru; vyžaduje rozšiřující desku</translation></message>
<message><source>Restore a backup, store it in the drive and restart.</source><translation>Obnovte zálohu, uložte ji v pohonu a restartujte jej.</translation></message>
<message><source>Restore all defaults</source><translation>Obnovit všechny výchozí hodnoty</translation></message>
<message><source>Restore defaults</source><translation>Obnovit výchozí hodnoty</translation></message>
<message><source>Restore the defaults of group {s}</source><translation>Obnovit výchozí hodnoty skupiny {s}</translation></message>
<message><source>Resume</source><translation>Pokračovat</translation></message>
<message><source>Reverses the direction of set-points and actual values.</source><translation>Obrací směr žádaných i skutečných hodnot.</translation></message>
<message><source>Revision</source><translation>Revize</translation></message>
<message><source>Rise of an incremental cam</source><translation>Zdvih inkrementální vačky</translation></message>
<message><source>Rising</source><translation>Náběžná</translation></message>
<message><source>Rotor angle</source><translation>Úhel rotoru</translation></message>
<message><source>Run at a speed</source><translation>Jet rychlostí</translation></message>
<message><source>Run edge</source><translation>Spouštěcí hrana</translation></message>
<message><source>Run timer after reset</source><translation>Spustit časovač po resetu</translation></message>
<message><source>Runaways have been reported on TGA drives at ramps between 11.4 and 19.1 rev/s², cause unknown. Choose a value outside that band.</source><translation>U pohonů TGA byly hlášeny nekontrolované rozběhy při rampách mezi 11.4 a 19.1 ot/s², příčina není známa. Zvolte hodnotu mimo toto pásmo.</translation></message>
<message><source>Running</source><translation>Běží</translation></message>
<message><source>Running task</source><translation>Běžící úloha</translation></message>
<message><source>Runs a command with Par. It returns to 0 at once; command 7 does so when the clutch is open.</source><translation>Provede povel s Par. Na 0 se vrátí ihned, u povelu 7 po rozepnutí spojky.</translation></message>
<message><source>Runs a command, and returns to 0 at once.</source><translation>Provede povel a ihned se vrátí na 0.</translation></message>
<message><source>Runs an induction motor without feedback, from the profile generator.</source><translation>Řídí asynchronní motor bez zpětné vazby, z generátoru profilu.</translation></message>
<message><source>Runs at the speed K-V, with no ramp. The older firmware also takes a fieldbus's speed (CSV) in this mode.</source><translation>Běží rychlostí K-V, bez rampy. Starší firmware v tomto režimu přijímá i rychlost ze sběrnice (CSV).</translation></message>
<message><source>Runs the internal timer, and with it the tasks that it triggers.</source><translation>Spouští vnitřní časovač, a s ním úlohy, které spouští.</translation></message>
<message><source>S-curves</source><translation>S-křivky</translation></message>
<message><source>SD card</source><translation>Karta SD</translation></message>
<message><source>SDO</source><translation>SDO</translation></message>
<message><source>SDO server {i}: COB-ID of replies</source><translation>Server SDO {i}: COB-ID odpovědí</translation></message>
<message><source>SDO server {i}: COB-ID of requests</source><translation>Server SDO {i}: COB-ID požadavků</translation></message>
<message><source>SDO server {i}: client's node</source><translation>Server SDO {i}: uzel klienta</translation></message>
<message><source>SHUTDOWN: Shut down</source><translation>SHUTDOWN: Ukončit provoz</translation></message>
<message><source>SSI</source><translation>SSI</translation></message>
<message><source>SSI (manual before July 2025)</source><translation>SSI (manuál před červencem 2025)</translation></message>
<message><source>START: Start a move</source><translation>START: Spustit pohyb</translation></message>
<message><source>STARTCAM</source><translation>STARTCAM</translation></message>
<message><source>STARTCAM: Start the cam</source><translation>STARTCAM: Spustit vačku</translation></message>
<message><source>STO diagnosis</source><translation>Diagnostika STO</translation></message>
<message><source>STOP: Stop the move</source><translation>STOP: Zastavit pohyb</translation></message>
<message><source>STOPCAM</source><translation>STOPCAM</translation></message>
<message><source>STOPCAM is blocked for 25 ms after this input function.</source><translation>Po této funkci vstupu je STOPCAM na 25 ms blokován.</translation></message>
<message><source>STOPCAM: Stop the cam</source><translation>STOPCAM: Zastavit vačku</translation></message>
<message><source>Safe-operational</source><translation>Safe-operational</translation></message>
<message><source>Sample time</source><translation>Perioda vzorkování</translation></message>
<message><source>Sampling delay of the ADC</source><translation>Zpoždění vzorkování A/D převodníku</translation></message>
<message><source>Save to EEPROM</source><translation>Uložit do EEPROM</translation></message>
<message><source>Scale</source><translation>Měřítko</translation></message>
<message><source>Search for the commutation offset before running</source><translation>Před rozběhem hledat offset komutace</translation></message>
<message><source>Search speed; its sign is the direction</source><translation>Rychlost hledání; její znaménko určuje směr</translation></message>
<message><source>Sector {n}</source><translation>Sektor {n}</translation></message>
<message><source>See errcode.</source><translation>Viz errcode.</translation></message>
<message><source>See wrncode.</source><translation>Viz wrncode.</translation></message>
<message><source>Seeks the reference sensor on input 4 and turns round at a limit switch. Task 1 only.</source><translation>Hledá referenční snímač na vstupu 4 a na koncovém spínači obrátí směr. Jen úloha 1.</translation></message>
<message><source>Sensor level that turns the fan on</source><translation>Úroveň čidla, při které se zapne ventilátor</translation></message>
<message><source>Serial number</source><translation>Sériové číslo</translation></message>
<message><source>Serial number, piece 0</source><translation>Sériové číslo, část 0</translation></message>
<message><source>Serial number, piece 1</source><translation>Sériové číslo, část 1</translation></message>
<message><source>Serial number, piece 2</source><translation>Sériové číslo, část 2</translation></message>
<message><source>Serial number, piece 3</source><translation>Sériové číslo, část 3</translation></message>
<message><source>Serial rate</source><translation>Rychlost sériové linky</translation></message>
<message><source>Servo</source><translation>Servo</translation></message>
<message><source>Servo address</source><translation>Adresa serva</translation></message>
<message><source>Servo mode</source><translation>Režim serva</translation></message>
<message><source>Servo reset</source><translation>Reset serva</translation></message>
<message><source>ServoDesk's own. As after switching off and on: the settings stay, and INIT is due.</source><translation>Vlastní povel ServoDesku. Jako po vypnutí a zapnutí: nastavení zůstanou a je nutný INIT.</translation></message>
<message><source>Set a ratio</source><translation>Nastavit poměr</translation></message>
<message><source>Set reference</source><translation>Nastavit referenci</translation></message>
<message><source>Set reference position</source><translation>Nastavit referenční polohu</translation></message>
<message><source>Set the position</source><translation>Nastavit polohu</translation></message>
<message><source>Set the position, off the path</source><translation>Nastavit polohu, mimo dráhu</translation></message>
<message><source>Set-point</source><translation>Žádaná hodnota</translation></message>
<message><source>Set-point acknowledged, speed zero, homed or following, by mode.</source><translation>Podle režimu: žádaná hodnota potvrzena, nulová rychlost, zreferováno nebo sleduje.</translation></message>
<message><source>Set-point speed</source><translation>Rychlost žádané hodnoty</translation></message>
<message><source>Set-points</source><translation>Žádané hodnoty</translation></message>
<message><source>Setpoint entering the current loop</source><translation>Žádaná hodnota vstupující do proudové smyčky</translation></message>
<message><source>Setpoint entering the position loop, low word</source><translation>Žádaná hodnota vstupující do polohové smyčky, dolní slovo</translation></message>
<message><source>Setpoint entering the position loop, whole turns</source><translation>Žádaná hodnota vstupující do polohové smyčky, celé otáčky</translation></message>
<message><source>Setpoint entering the speed loop</source><translation>Žádaná hodnota vstupující do rychlostní smyčky</translation></message>
<message><source>Setpoint source: 0 off, 1 current, 2 speed, 3 position, 6 PG speed, 7 PG position, 9 bus current, 10 bus speed, 20 U/f</source><translation>Zdroj žádané hodnoty: 0 vypnuto, 1 proud, 2 rychlost, 3 poloha, 6 rychlost PG, 7 poloha PG, 9 proud ze sběrnice, 10 rychlost ze sběrnice, 20 U/f</translation></message>
<message><source>Setpoint when Mode is 0</source><translation>Žádaná hodnota, když je Mode 0</translation></message>
<message><source>Shaft jammed</source><translation>Zaseknutý hřídel</translation></message>
<message><source>Shape of the ramps</source><translation>Tvar ramp</translation></message>
<message><source>Shape of the torque ramp</source><translation>Tvar rampy momentu</translation></message>
<message><source>Share of the current setpoint that is filtered; listed as unused</source><translation>Filtrovaný podíl žádaného proudu; uveden jako nepoužitý</translation></message>
<message><source>Short circuit</source><translation>Zkrat</translation></message>
<message><source>Shortest polling interval</source><translation>Nejkratší interval dotazování</translation></message>
<message><source>Shown in codeMex while the sector runs.</source><translation>Zobrazuje se v codeMex, dokud sektor běží.</translation></message>
<message><source>Signed following error</source><translation>Polohová odchylka se znaménkem</translation></message>
<message><source>Simulated master</source><translation>Simulovaný master</translation></message>
<message><source>Simulator</source><translation>Simulátor</translation></message>
<message><source>Since STARTCAM or the last jump back.</source><translation>Od STARTCAM nebo posledního skoku zpět.</translation></message>
<message><source>Since midnight.</source><translation>Od půlnoci.</translation></message>
<message><source>Sine squared</source><translation>Sinus na druhou</translation></message>
<message><source>Sine squared (older firmware)</source><translation>Sinus na druhou (starší firmware)</translation></message>
<message><source>Sine-squared acceleration</source><translation>Zrychlení sinus na druhou</translation></message>
<message><source>Single-turn bits</source><translation>Jednootáčkové bity</translation></message>
<message><source>Slave counts per turn</source><translation>Impulzy slavu na otáčku</translation></message>
<message><source>Slave servo</source><translation>Servo slavu</translation></message>
<message><source>Slave travel in this lap</source><translation>Dráha slavu v tomto oběhu</translation></message>
<message><source>Slave travel over master travel, at this point of the cam.</source><translation>Poměr dráhy slavu k dráze masteru v tomto bodě vačky.</translation></message>
<message><source>Slave travel since the start</source><translation>Dráha slavu od startu</translation></message>
<message><source>Slew rate of ActualIn</source><translation>Rychlost změny ActualIn</translation></message>
<message><source>Slew rate of the phase shift</source><translation>Rychlost změny fázového posunu</translation></message>
<message><source>Slow-down ramp</source><translation>Zpomalovací rampa</translation></message>
<message><source>Slow-down ramp, then hold</source><translation>Zpomalovací rampa, pak držet</translation></message>
<message><source>Slow-down ramp, then off</source><translation>Zpomalovací rampa, pak vypnout</translation></message>
<message><source>Software enable</source><translation>Softwarové povolení</translation></message>
<message><source>Software position limits</source><translation>Softwarové meze polohy</translation></message>
<message><source>Software version</source><translation>Verze softwaru</translation></message>
<message><source>Something else is moving its servo.</source><translation>Jeho servem pohybuje něco jiného.</translation></message>
<message><source>Speed</source><translation>Rychlost</translation></message>
<message><source>Speed Ki</source><translation>Ki rychlosti</translation></message>
<message><source>Speed Kp</source><translation>Kp rychlosti</translation></message>
<message><source>Speed above which the overspeed error trips</source><translation>Otáčky, nad kterými vznikne chyba překročení otáček</translation></message>
<message><source>Speed control</source><translation>Řízení rychlosti</translation></message>
<message><source>Speed feedforward weight</source><translation>Váha dopředné vazby rychlosti</translation></message>
<message><source>Speed filter weight, 0 bypasses; listed as unused yet drawn in the loop diagram</source><translation>Váha filtru rychlosti, 0 jej obchází; uvedena jako nepoužitá, ale zakreslena ve schématu smyčky</translation></message>
<message><source>Speed limit</source><translation>Mez rychlosti</translation></message>
<message><source>Speed loop</source><translation>Rychlostní smyčka</translation></message>
<message><source>Speed loop input</source><translation>Vstup rychlostní smyčky</translation></message>
<message><source>Speed low-pass time; listed as unused yet drawn in the loop diagram</source><translation>Čas dolní propusti rychlosti; uveden jako nepoužitý, ale zakreslen ve schématu smyčky</translation></message>
<message><source>Speed setpoint in D-Mode 2</source><translation>Žádaná rychlost v D-Mode 2</translation></message>
<message><source>Speed zero</source><translation>Nulová rychlost</translation></message>
<message><source>Standard</source><translation>Standardní</translation></message>
<message><source>Standstill threshold</source><translation>Práh klidu</translation></message>
<message><source>Standstill time</source><translation>Doba klidu</translation></message>
<message><source>Start internal timer</source><translation>Spustit vnitřní časovač</translation></message>
<message><source>Start of the cam table</source><translation>Začátek tabulky vačky</translation></message>
<message><source>Start of the position range</source><translation>Začátek rozsahu polohy</translation></message>
<message><source>Start task</source><translation>Spustit úlohu</translation></message>
<message><source>Starts a capture, and returns to 0 when that is made.</source><translation>Spustí zachycení a po jeho provedení se vrátí na 0.</translation></message>
<message><source>Starts a transfer, and returns to 0 when that has ended.</source><translation>Spustí přenos a po jeho skončení se vrátí na 0.</translation></message>
<message><source>Starts the task with this number.</source><translation>Spustí úlohu s tímto číslem.</translation></message>
<message><source>State</source><translation>Stav</translation></message>
<message><source>State of the I2t integrator</source><translation>Stav integrátoru I2t</translation></message>
<message><source>States</source><translation>Stavy</translation></message>
<message><source>Status</source><translation>Status</translation></message>
<message><source>Statusword</source><translation>Stavové slovo</translation></message>
<message><source>Steep start, gentle stop</source><translation>Strmý rozjezd, mírné zastavení</translation></message>
<message><source>Steep start, steep stop</source><translation>Strmý rozjezd, strmé zastavení</translation></message>
<message><source>Stepper motor</source><translation>Krokový motor</translation></message>
<message><source>Steps the drive through its states: 6, 7 and 15 switch it on. A write can start motion.</source><translation>Převádí pohon mezi jeho stavy: 6, 7 a 15 jej zapnou. Zápis může spustit pohyb.</translation></message>
<message><source>Still moving</source><translation>Ještě v pohybu</translation></message>
<message><source>Stop</source><translation>Stop</translation></message>
<message><source>Stop and end the program</source><translation>Zastavit a ukončit program</translation></message>
<message><source>Stop internal timer</source><translation>Zastavit vnitřní časovač</translation></message>
<message><source>Stop is latched</source><translation>Stop drží</translation></message>
<message><source>Stop is latched. Release it first.</source><translation>Stop drží. Nejprve jej uvolněte.</translation></message>
<message><source>Stop motion</source><translation>Zastavit pohyb</translation></message>
<message><source>Stop on the path</source><translation>Zastavit na dráze</translation></message>
<message><source>Stop ramp finished</source><translation>Rampa zastavení dokončena</translation></message>
<message><source>Stop ramp running</source><translation>Rampa zastavení běží</translation></message>
<message><source>Stop, or its commander has ended</source><translation>Stop, nebo skončil ten, kdo je řídil</translation></message>
<message><source>Stopped by an input or the watchdog</source><translation>Zastaveno vstupem nebo watchdogem</translation></message>
<message><source>Stopped on the path</source><translation>Zastaveno na dráze</translation></message>
<message><source>Stopping</source><translation>Zastavování</translation></message>
<message><source>Storage</source><translation>Ukládání</translation></message>
<message><source>Store all parameters</source><translation>Uložit všechny parametry</translation></message>
<message><source>Store group {s}</source><translation>Uložit skupinu {s}</translation></message>
<message><source>Store parameters</source><translation>Uložit parametry</translation></message>
<message><source>Stored move 10: 0 relative, 1 absolute</source><translation>Uložený pohyb 10: 0 relativní, 1 absolutní</translation></message>
<message><source>Stored move 10: acceleration</source><translation>Uložený pohyb 10: zrychlení</translation></message>
<message><source>Stored move 10: deceleration</source><translation>Uložený pohyb 10: zpomalení</translation></message>
<message><source>Stored move 10: speed</source><translation>Uložený pohyb 10: rychlost</translation></message>
<message><source>Stored move 10: target, low word</source><translation>Uložený pohyb 10: cíl, dolní slovo</translation></message>
<message><source>Stored move 10: target, whole turns</source><translation>Uložený pohyb 10: cíl, celé otáčky</translation></message>
<message><source>Stored move 1: 0 relative, 1 absolute</source><translation>Uložený pohyb 1: 0 relativní, 1 absolutní</translation></message>
<message><source>Stored move 1: acceleration</source><translation>Uložený pohyb 1: zrychlení</translation></message>
<message><source>Stored move 1: deceleration</source><translation>Uložený pohyb 1: zpomalení</translation></message>
<message><source>Stored move 1: speed</source><translation>Uložený pohyb 1: rychlost</translation></message>
<message><source>Stored move 1: target, low word</source><translation>Uložený pohyb 1: cíl, dolní slovo</translation></message>
<message><source>Stored move 1: target, whole turns</source><translation>Uložený pohyb 1: cíl, celé otáčky</translation></message>
<message><source>Stored move 2: 0 relative, 1 absolute</source><translation>Uložený pohyb 2: 0 relativní, 1 absolutní</translation></message>
<message><source>Stored move 2: acceleration</source><translation>Uložený pohyb 2: zrychlení</translation></message>
<message><source>Stored move 2: deceleration</source><translation>Uložený pohyb 2: zpomalení</translation></message>
<message><source>Stored move 2: speed</source><translation>Uložený pohyb 2: rychlost</translation></message>
<message><source>Stored move 2: target, low word</source><translation>Uložený pohyb 2: cíl, dolní slovo</translation></message>
<message><source>Stored move 2: target, whole turns</source><translation>Uložený pohyb 2: cíl, celé otáčky</translation></message>
<message><source>Stored move 3: 0 relative, 1 absolute</source><translation>Uložený pohyb 3: 0 relativní, 1 absolutní</translation></message>
<message><source>Stored move 3: acceleration</source><translation>Uložený pohyb 3: zrychlení</translation></message>
<message><source>Stored move 3: deceleration</source><translation>Uložený pohyb 3: zpomalení</translation></message>
<message><source>Stored move 3: speed</source><translation>Uložený pohyb 3: rychlost</translation></message>
<message><source>Stored move 3: target, low word</source><translation>Uložený pohyb 3: cíl, dolní slovo</translation></message>
<message><source>Stored move 3: target, whole turns</source><translation>Uložený pohyb 3: cíl, celé otáčky</translation></message>
<message><source>Stored move 4: 0 relative, 1 absolute</source><translation>Uložený pohyb 4: 0 relativní, 1 absolutní</translation></message>
<message><source>Stored move 4: acceleration</source><translation>Uložený pohyb 4: zrychlení</translation></message>
<message><source>Stored move 4: deceleration</source><translation>Uložený pohyb 4: zpomalení</translation></message>
<message><source>Stored move 4: speed</source><translation>Uložený pohyb 4: rychlost</translation></message>
<message><source>Stored move 4: target, low word</source><translation>Uložený pohyb 4: cíl, dolní slovo</translation></message>
<message><source>Stored move 4: target, whole turns</source><translation>Uložený pohyb 4: cíl, celé otáčky</translation></message>
<message><source>Stored move 5: 0 relative, 1 absolute</source><translation>Uložený pohyb 5: 0 relativní, 1 absolutní</translation></message>
<message><source>Stored move 5: acceleration</source><translation>Uložený pohyb 5: zrychlení</translation></message>
<message><source>Stored move 5: deceleration</source><translation>Uložený pohyb 5: zpomalení</translation></message>
<message><source>Stored move 5: speed</source><translation>Uložený pohyb 5: rychlost</translation></message>
<message><source>Stored move 5: target, low word</source><translation>Uložený pohyb 5: cíl, dolní slovo</translation></message>
<message><source>Stored move 5: target, whole turns</source><translation>Uložený pohyb 5: cíl, celé otáčky</translation></message>
<message><source>Stored move 6: 0 relative, 1 absolute</source><translation>Uložený pohyb 6: 0 relativní, 1 absolutní</translation></message>
<message><source>Stored move 6: acceleration</source><translation>Uložený pohyb 6: zrychlení</translation></message>
<message><source>Stored move 6: deceleration</source><translation>Uložený pohyb 6: zpomalení</translation></message>
<message><source>Stored move 6: speed</source><translation>Uložený pohyb 6: rychlost</translation></message>
<message><source>Stored move 6: target, low word</source><translation>Uložený pohyb 6: cíl, dolní slovo</translation></message>
<message><source>Stored move 6: target, whole turns</source><translation>Uložený pohyb 6: cíl, celé otáčky</translation></message>
<message><source>Stored move 7: 0 relative, 1 absolute</source><translation>Uložený pohyb 7: 0 relativní, 1 absolutní</translation></message>
<message><source>Stored move 7: acceleration</source><translation>Uložený pohyb 7: zrychlení</translation></message>
<message><source>Stored move 7: deceleration</source><translation>Uložený pohyb 7: zpomalení</translation></message>
<message><source>Stored move 7: speed</source><translation>Uložený pohyb 7: rychlost</translation></message>
<message><source>Stored move 7: target, low word</source><translation>Uložený pohyb 7: cíl, dolní slovo</translation></message>
<message><source>Stored move 7: target, whole turns</source><translation>Uložený pohyb 7: cíl, celé otáčky</translation></message>
<message><source>Stored move 8: 0 relative, 1 absolute</source><translation>Uložený pohyb 8: 0 relativní, 1 absolutní</translation></message>
<message><source>Stored move 8: acceleration</source><translation>Uložený pohyb 8: zrychlení</translation></message>
<message><source>Stored move 8: deceleration</source><translation>Uložený pohyb 8: zpomalení</translation></message>
<message><source>Stored move 8: speed</source><translation>Uložený pohyb 8: rychlost</translation></message>
<message><source>Stored move 8: target, low word</source><translation>Uložený pohyb 8: cíl, dolní slovo</translation></message>
<message><source>Stored move 8: target, whole turns</source><translation>Uložený pohyb 8: cíl, celé otáčky</translation></message>
<message><source>Stored move 9: 0 relative, 1 absolute</source><translation>Uložený pohyb 9: 0 relativní, 1 absolutní</translation></message>
<message><source>Stored move 9: acceleration</source><translation>Uložený pohyb 9: zrychlení</translation></message>
<message><source>Stored move 9: deceleration</source><translation>Uložený pohyb 9: zpomalení</translation></message>
<message><source>Stored move 9: speed</source><translation>Uložený pohyb 9: rychlost</translation></message>
<message><source>Stored move 9: target, low word</source><translation>Uložený pohyb 9: cíl, dolní slovo</translation></message>
<message><source>Stored move 9: target, whole turns</source><translation>Uložený pohyb 9: cíl, celé otáčky</translation></message>
<message><source>Storing is acknowledged and does nothing.</source><translation>Uložení se potvrdí, ale nic neprovede.</translation></message>
<message><source>Supply voltage</source><translation>Napájecí napětí</translation></message>
<message><source>Supported homing method {s}</source><translation>Podporovaná metoda referování {s}</translation></message>
<message><source>Supported homing methods</source><translation>Podporované metody referování</translation></message>
<message><source>Supported modes</source><translation>Podporované režimy</translation></message>
<message><source>Supported synchronisation functions</source><translation>Podporované synchronizační funkce</translation></message>
<message><source>Switch it off and on. If the fault returns, have the drive repaired.</source><translation>Vypněte a zapněte jeho napájení. Pokud se porucha vrátí, nechte pohon opravit.</translation></message>
<message><source>Switch off and coast</source><translation>Vypnout a volně doběhnout</translation></message>
<message><source>Switch off and on</source><translation>Vypnout a zapnout</translation></message>
<message><source>Switch on</source><translation>Zapnout</translation></message>
<message><source>Switch polarity mask</source><translation>Maska polarity spínačů</translation></message>
<message><source>Switch the power supply on before enabling, and check its rating.</source><translation>Před zapnutím osy zapněte napájecí zdroj a ověřte jeho dimenzování.</translation></message>
<message><source>Switch the supply off and measure the cable and the winding.</source><translation>Vypněte napájení a proměřte kabel a vinutí.</translation></message>
<message><source>Switch-on disabled</source><translation>Zapnutí blokováno</translation></message>
<message><source>Switched on</source><translation>Zapnut</translation></message>
<message><source>Switches on the axis</source><translation>Spínače na ose</translation></message>
<message><source>Sync managers</source><translation>Sync managery</translation></message>
<message><source>Synchronisation functions</source><translation>Synchronizační funkce</translation></message>
<message><source>Synchronous window</source><translation>Synchronní okno</translation></message>
<message><source>System</source><translation>Systém</translation></message>
<message><source>TGM_Cam_Profile</source><translation>TGM_Cam_Profile</translation></message>
<message><source>TGM_Data</source><translation>TGM_Data</translation></message>
<message><source>TGM_Data at a byte offset.</source><translation>TGM_Data na bajtovém offsetu.</translation></message>
<message><source>TPDO 1 mapping</source><translation>Mapování TPDO 1</translation></message>
<message><source>TPDO 2 mapping</source><translation>Mapování TPDO 2</translation></message>
<message><source>TPDO 3 mapping</source><translation>Mapování TPDO 3</translation></message>
<message><source>TPDO 4 mapping</source><translation>Mapování TPDO 4</translation></message>
<message><source>TPDO {i} communication</source><translation>Komunikace TPDO {i}</translation></message>
<message><source>TPDO {i} mapping</source><translation>Mapování TPDO {i}</translation></message>
<message><source>TPDO {i}: COB-ID</source><translation>TPDO {i}: COB-ID</translation></message>
<message><source>TPDO {i}: entry {s}</source><translation>TPDO {i}: položka {s}</translation></message>
<message><source>TPDO {i}: event timer</source><translation>TPDO {i}: časovač události</translation></message>
<message><source>TPDO {i}: first SYNC</source><translation>TPDO {i}: první SYNC</translation></message>
<message><source>TPDO {i}: inhibit time</source><translation>TPDO {i}: doba blokování</translation></message>
<message><source>TPDO {i}: mapped objects</source><translation>TPDO {i}: mapované objekty</translation></message>
<message><source>TPDO {i}: transmission</source><translation>TPDO {i}: přenos</translation></message>
<message><source>Table 1</source><translation>Tabulka 1</translation></message>
<message><source>Table 2</source><translation>Tabulka 2</translation></message>
<message><source>Table location: 0 flash, 1 SD card</source><translation>Umístění tabulky: 0 flash, 1 karta SD</translation></message>
<message><source>Target position</source><translation>Cílová poloha</translation></message>
<message><source>Target reached</source><translation>Cíl dosažen</translation></message>
<message><source>Target torque</source><translation>Cílový moment</translation></message>
<message><source>Target velocity</source><translation>Cílová rychlost</translation></message>
<message><source>Target velocity in velocity mode</source><translation>Cílová rychlost v rychlostním režimu</translation></message>
<message><source>Target when RotaryMode is 1</source><translation>Cíl, když je RotaryMode 1</translation></message>
<message><source>Target, low word; a write starts the move</source><translation>Cíl, dolní slovo; zápis spustí pohyb</translation></message>
<message><source>Target, whole turns; a write starts the move</source><translation>Cíl, celé otáčky; zápis spustí pohyb</translation></message>
<message><source>Task 1</source><translation>Úloha 1</translation></message>
<message><source>Task {n}</source><translation>Úloha {n}</translation></message>
<message><source>Temperature</source><translation>Teplota</translation></message>
<message><source>That leads outside minpos to maxpos.</source><translation>To vede mimo rozsah minpos až maxpos.</translation></message>
<message><source>That place as a 32-bit integer.</source><translation>Toto místo jako 32bitové celé číslo.</translation></message>
<message><source>That place as a double.</source><translation>Toto místo jako double.</translation></message>
<message><source>That sector is running.</source><translation>Tento sektor právě běží.</translation></message>
<message><source>That value, or a cell of the table, is out of range.</source><translation>Tato hodnota nebo některá buňka tabulky je mimo rozsah.</translation></message>
<message><source>The CiA 402 word that comes from the drive.</source><translation>Slovo CiA 402 přicházející z pohonu.</translation></message>
<message><source>The CiA 402 word that is sent to the drive.</source><translation>Slovo CiA 402 posílané do pohonu.</translation></message>
<message><source>The DC link fell below D-VoltDCLinkMinErrLim. DS402 code 0x3120.</source><translation>Napětí meziobvodu kleslo pod D-VoltDCLinkMinErrLim. Kód DS402 0x3120.</translation></message>
<message><source>The DC link rose above D-VoltDCLinkMaxErrLim, often while braking. DS402 code 0x3110.</source><translation>Napětí meziobvodu stouplo nad D-VoltDCLinkMaxErrLim, často při brzdění. Kód DS402 0x3110.</translation></message>
<message><source>The G code that is being run.</source><translation>Právě prováděný G-kód.</translation></message>
<message><source>The NMT state that it takes when a heartbeat or the bus is lost.</source><translation>Stav NMT, do kterého přejde při ztrátě heartbeatu nebo sběrnice.</translation></message>
<message><source>The NMT state that it takes.</source><translation>Stav NMT, do kterého přejde.</translation></message>
<message><source>The T of the last M6.</source><translation>Hodnota T poslední M6.</translation></message>
<message><source>The TGA takes a two-pole resolver only.</source><translation>TGA podporuje jen dvoupólový resolver.</translation></message>
<message><source>The WriteAcc at which the computed TorqueFeedForward is at full scale.</source><translation>WriteAcc, při kterém vypočtený TorqueFeedForward dosáhne plného rozsahu.</translation></message>
<message><source>The address of the service port, in effect after storing and restarting. Its byte order is not published: change it only if the present address is shown the right way round.</source><translation>Adresa servisního portu, platí po uložení a restartu. Pořadí jejích bajtů není zveřejněno: měňte ji, jen pokud se současná adresa zobrazuje ve správném pořadí.</translation></message>
<message><source>The air around the drive is too warm. DS402 code 0x4110.</source><translation>Vzduch v okolí pohonu je příliš teplý. Kód DS402 0x4110.</translation></message>
<message><source>The analogue axis gets vout, from 0 V. Any motion ends.</source><translation>Analogová osa dostane vout, počínaje 0 V. Každý pohyb skončí.</translation></message>
<message><source>The analogue input sets the current: 2.5 V is zero, and 0 V (a loose wire) is full reverse. The limit switches have no effect.</source><translation>Proud určuje analogový vstup: 2.5 V je nula a 0 V (uvolněný vodič) je naplno vzad. Koncové spínače nemají žádný účinek.</translation></message>
<message><source>The analogue input sets the speed: 2.5 V is zero, and 0 V (a loose wire) is full reverse. The one published code, 0x10001, may be a slip for 0x10002: read it from a drive in this mode and put it in the address map.</source><translation>Rychlost určuje analogový vstup: 2.5 V je nula a 0 V (uvolněný vodič) je naplno vzad. Jediný zveřejněný kód, 0x10001, může být překlep místo 0x10002: přečtěte jej z pohonu v tomto režimu a zapište do mapy adres.</translation></message>
<message><source>The axis follows no set-point.</source><translation>Osa nesleduje žádnou žádanou hodnotu.</translation></message>
<message><source>The axis would stop with an error as soon as it is enabled.</source><translation>Osa by se ihned po zapnutí zastavila s chybou.</translation></message>
<message><source>The axis's analog input, cut down to 16 bits for a PDO.</source><translation>Analogový vstup osy, zkrácený na 16 bitů pro PDO.</translation></message>
<message><source>The back-EMF constant. Its unit is not published.</source><translation>Napěťová konstanta. Její jednotka není zveřejněna.</translation></message>
<message><source>The braking resistor is overloaded or faulty. DS402 code 0x7113.</source><translation>Brzdný rezistor je přetížený nebo vadný. Kód DS402 0x7113.</translation></message>
<message><source>The cam is running, and the following error is within syncrange.</source><translation>Vačka běží a polohová odchylka je v mezích syncrange.</translation></message>
<message><source>The cam is running.</source><translation>Vačka běží.</translation></message>
<message><source>The change of Position in the last cycle.</source><translation>Změna Position v posledním cyklu.</translation></message>
<message><source>The change of WritePosition in the last cycle.</source><translation>Změna WritePosition v posledním cyklu.</translation></message>
<message><source>The change of WriteSpeed in the last cycle.</source><translation>Změna WriteSpeed v posledním cyklu.</translation></message>
<message><source>The check of the safe torque off circuit failed. DS402 code 0x5430.</source><translation>Kontrola obvodu bezpečného vypnutí momentu selhala. Kód DS402 0x5430.</translation></message>
<message><source>The classes of the errors that are present now, on both axes.</source><translation>Třídy právě aktivních chyb, na obou osách.</translation></message>
<message><source>The classes of the errors that are present now.</source><translation>Třídy právě aktivních chyb.</translation></message>
<message><source>The clutch: how fast ActualIn goes to In.</source><translation>Spojka: jak rychle se ActualIn blíží k In.</translation></message>
<message><source>The code of the last error.</source><translation>Kód poslední chyby.</translation></message>
<message><source>The codeM of the running sector, and 0 outside a cam.</source><translation>codeM běžícího sektoru, mimo vačku 0.</translation></message>
<message><source>The commutation angle. A wrong angle can make the motor run away.</source><translation>Úhel komutace. Při chybném úhlu se motor může nekontrolovaně rozběhnout.</translation></message>
<message><source>The controller's data came late or not at all. DS402 code 0x8100.</source><translation>Data řídicího systému přišla pozdě, nebo vůbec. Kód DS402 0x8100.</translation></message>
<message><source>The controller's set-point is too far from the shaft. DS402 code 0x8611.</source><translation>Žádaná hodnota řídicího systému je příliš daleko od polohy hřídele. Kód DS402 0x8611.</translation></message>
<message><source>The count of SYNC at which it is first sent.</source><translation>Hodnota čítače SYNC, při které se vyšle poprvé.</translation></message>
<message><source>The count of the drive's external encoder.</source><translation>Stav čítače externího enkodéru pohonu.</translation></message>
<message><source>The counts, four to an encoder line, in the travel "measure".</source><translation>Počet impulzů, čtyři na rysku enkodéru, na dráze „measure“.</translation></message>
<message><source>The counts, four to an encoder line, in the travel "measurem".</source><translation>Počet impulzů, čtyři na rysku enkodéru, na dráze „measurem“.</translation></message>
<message><source>The cruise speed of a positioning move. An error of the axis may set it to zero.</source><translation>Ustálená rychlost polohovacího pohybu. Chyba osy ji může vynulovat.</translation></message>
<message><source>The cruising speed of a move in profile position.</source><translation>Ustálená rychlost pohybu v režimu polohového profilu.</translation></message>
<message><source>The current does not follow its set-point. DS402 code 0x2200.</source><translation>Proud nesleduje svou žádanou hodnotu. Kód DS402 0x2200.</translation></message>
<message><source>The current rose above D-Ierr_level, or the power stage's driver tripped. DS402 code 0x5110.</source><translation>Proud stoupl nad D-Ierr_level, nebo zareagovala ochrana budiče výkonového stupně. Kód DS402 0x5110.</translation></message>
<message><source>The current stayed above the nominal current for longer than the I²t limit allows.</source><translation>Proud byl nad jmenovitým proudem déle, než dovoluje mez I²t.</translation></message>
<message><source>The deceleration of Stop and of every other halt.</source><translation>Zpomalení pro Stop a každé jiné zastavení.</translation></message>
<message><source>The denominator of the ratio.</source><translation>Jmenovatel poměru.</translation></message>
<message><source>The device is calibrating.</source><translation>Zařízení se kalibruje.</translation></message>
<message><source>The device is in emergency. Enable it, or give RESUME.</source><translation>Zařízení je v nouzovém stavu. Zapněte je, nebo zadejte RESUME.</translation></message>
<message><source>The device is initialised already.</source><translation>Zařízení už je inicializováno.</translation></message>
<message><source>The device is not initialised. Enable it, or give INIT.</source><translation>Zařízení není inicializováno. Zapněte je, nebo zadejte INIT.</translation></message>
<message><source>The device's fine clock.</source><translation>Jemné hodiny zařízení.</translation></message>
<message><source>The device's manual explains its bits.</source><translation>Jeho bity vysvětluje manuál zařízení.</translation></message>
<message><source>The digital inputs of this axis.</source><translation>Digitální vstupy této osy.</translation></message>
<message><source>The digital outputs of this axis.</source><translation>Digitální výstupy této osy.</translation></message>
<message><source>The direction of the last move outside a cam.</source><translation>Směr posledního pohybu mimo vačku.</translation></message>
<message><source>The distance between the home mark and the machine's zero. Measure it again after changing the motor.</source><translation>Vzdálenost mezi referenční značkou a nulou stroje. Po výměně motoru ji změřte znovu.</translation></message>
<message><source>The distance between the profile and the shaft.</source><translation>Vzdálenost mezi profilem a hřídelem.</translation></message>
<message><source>The divisor of the encoder's resolution.</source><translation>Dělitel rozlišení enkodéru.</translation></message>
<message><source>The drive could not keep to a ramp. DS402 code 0x8600.</source><translation>Pohon nedokázal dodržet rampu. Kód DS402 0x8600.</translation></message>
<message><source>The drive gets no valid signal from the resolver.</source><translation>Pohon nedostává z resolveru platný signál.</translation></message>
<message><source>The drive has found a fault in itself. DS402 code 0x8A00.</source><translation>Pohon zjistil vlastní poruchu. Kód DS402 0x8A00.</translation></message>
<message><source>The drive obeys the controlword.</source><translation>Pohon se řídí řídicím slovem.</translation></message>
<message><source>The drive shows this by itself.</source><translation>Toto pohon zobrazuje sám.</translation></message>
<message><source>The drive stops the axis if K-ResetGuarding is not written for this long; 0 turns that off. It acts in D-Modes 2, 3, 6 and 7.</source><translation>Pohon zastaví osu, pokud se po tuto dobu nezapíše do K-ResetGuarding; 0 to vypíná. Působí v D-Mode 2, 3, 6 a 7.</translation></message>
<message><source>The drive turns the shaft to find M-CommutOffset.</source><translation>Pohon otáčí hřídelem, aby našel M-CommutOffset.</translation></message>
<message><source>The drive's address, from TGM.INI.</source><translation>Adresa pohonu, z TGM.INI.</translation></message>
<message><source>The drive's analogue input, in its own unit.</source><translation>Analogový vstup pohonu, v jeho vlastní jednotce.</translation></message>
<message><source>The drive's code for its first fault.</source><translation>Kód první poruchy pohonu.</translation></message>
<message><source>The drive's current limit, in its own unit.</source><translation>Mez proudu pohonu, v jeho vlastní jednotce.</translation></message>
<message><source>The drive's firmware number.</source><translation>Číslo firmwaru pohonu.</translation></message>
<message><source>The drive's inputs, a bit each.</source><translation>Vstupy pohonu, každý jeden bit.</translation></message>
<message><source>The drive's node number on CAN.</source><translation>Číslo uzlu pohonu na CAN.</translation></message>
<message><source>The drive's outputs, a bit each.</source><translation>Výstupy pohonu, každý jeden bit.</translation></message>
<message><source>The drive's place on the bus.</source><translation>Pozice pohonu na sběrnici.</translation></message>
<message><source>The drive's state on the bus.</source><translation>Stav pohonu na sběrnici.</translation></message>
<message><source>The drive's state, and how far the running job has come.</source><translation>Stav pohonu a jak daleko pokročila probíhající úloha.</translation></message>
<message><source>The edge of the trigger that starts the task.</source><translation>Hrana spouště, která úlohu spustí.</translation></message>
<message><source>The eight inputs in one byte, to save room in a PDO.</source><translation>Osm vstupů v jednom bajtu, pro úsporu místa v PDO.</translation></message>
<message><source>The electrical angle in cyclic torque with commutation. 65536 is a whole period.</source><translation>Elektrický úhel v režimu cyklického momentu s komutací. 65536 je celá perioda.</translation></message>
<message><source>The encoder does not answer, or its data is faulty. DS402 code 0x7303.</source><translation>Enkodér neodpovídá, nebo jsou jeho data vadná. Kód DS402 0x7303.</translation></message>
<message><source>The encoder gives this many increments in the motor turns below.</source><translation>Tolik inkrementů dá enkodér na níže uvedený počet otáček motoru.</translation></message>
<message><source>The errors at which the drive brakes on a ramp before it switches off.</source><translation>Chyby, při kterých pohon před vypnutím zabrzdí po rampě.</translation></message>
<message><source>The errors of the axis. They stay until they are cleared.</source><translation>Chyby osy. Zůstávají, dokud nejsou smazány.</translation></message>
<message><source>The events that a capture waits for.</source><translation>Události, na které zachycení čeká.</translation></message>
<message><source>The feed override, up to 2. At 0 the path rests.</source><translation>Korekce posuvu, nejvýše 2. Při 0 pohyb po dráze stojí.</translation></message>
<message><source>The first drive after a PC's gigabit card needs this.</source><translation>Potřebuje to první pohon za gigabitovou kartou PC.</translation></message>
<message><source>The first since RSERR.</source><translation>První od RSERR.</translation></message>
<message><source>The following error at which the axis trips.</source><translation>Polohová odchylka, při které osa přejde do poruchy.</translation></message>
<message><source>The following error starts from 0.</source><translation>Polohová odchylka začíná od 0.</translation></message>
<message><source>The following error.</source><translation>Polohová odchylka.</translation></message>
<message><source>The generator's output.</source><translation>Výstup generátoru.</translation></message>
<message><source>The generator's speed.</source><translation>Rychlost generátoru.</translation></message>
<message><source>The generator's target. Writing it starts the move.</source><translation>Cíl generátoru. Jeho zápis spustí pohyb.</translation></message>
<message><source>The heat sink is too hot. DS402 code 0x4210.</source><translation>Chladič je příliš horký. Kód DS402 0x4210.</translation></message>
<message><source>The heat sink passed 70 °C.</source><translation>Chladič překročil 70 °C.</translation></message>
<message><source>The high 16 bits are the manufacturer's.</source><translation>Horních 16 bitů určuje výrobce.</translation></message>
<message><source>The high 16 bits are the manufacturer's. Releasing a brake can let a load fall.</source><translation>Horních 16 bitů určuje výrobce. Po odbrzdění může zátěž spadnout.</translation></message>
<message><source>The highest in rank since RSWRN.</source><translation>Nejzávažnější od RSWRN.</translation></message>
<message><source>The highest r.m.s. current that the motor bears briefly.</source><translation>Nejvyšší efektivní proud, který motor snese krátkodobě.</translation></message>
<message><source>The holding brake does not respond as it should. DS402 code 0x7110.</source><translation>Přídržná brzda nereaguje, jak má. Kód DS402 0x7110.</translation></message>
<message><source>The holding brake's 24 V supply is missing. DS402 code 0x5112.</source><translation>Chybí napájení 24 V přídržné brzdy. Kód DS402 0x5112.</translation></message>
<message><source>The home offset.</source><translation>Posun reference.</translation></message>
<message><source>The identifier of SYNC. With bit 30 set, this device sends it.</source><translation>Identifikátor SYNC. S nastaveným bitem 30 jej vysílá toto zařízení.</translation></message>
<message><source>The identifier of its error messages. Bit 31 turns them off.</source><translation>Identifikátor jeho chybových zpráv. Bit 31 je vypíná.</translation></message>
<message><source>The identifier that it is sent with. Bit 31 turns the PDO off.</source><translation>Identifikátor, se kterým se vysílá. Bit 31 PDO vypíná.</translation></message>
<message><source>The identifier that it listens to. Bit 31 turns the PDO off.</source><translation>Identifikátor, který přijímá. Bit 31 PDO vypíná.</translation></message>
<message><source>The index of a mapping that the master's inputs follow.</source><translation>Index mapování, kterým se řídí vstupy masteru.</translation></message>
<message><source>The index of a mapping that the master's outputs follow.</source><translation>Index mapování, kterým se řídí výstupy masteru.</translation></message>
<message><source>The input has captured nothing.</source><translation>Vstup nic nezachytil.</translation></message>
<message><source>The input or internal signal that starts the task.</source><translation>Vstup nebo vnitřní signál, který úlohu spouští.</translation></message>
<message><source>The input that triggers it.</source><translation>Vstup, který ji spouští.</translation></message>
<message><source>The inputs that stop the axis when they go low.</source><translation>Vstupy, které při přechodu do log. 0 zastaví osu.</translation></message>
<message><source>The internal timer starts with the drive, and so do the tasks that it triggers.</source><translation>Vnitřní časovač se spustí s pohonem, a s ním i úlohy, které spouští.</translation></message>
<message><source>The interpolator for Modes 6 to 8.</source><translation>Interpolátor pro Mode 6 až 8.</translation></message>
<message><source>The interpolator's own number.</source><translation>Vlastní číslo interpolátoru.</translation></message>
<message><source>The interrupt has captured nothing.</source><translation>Přerušení nic nezachytilo.</translation></message>
<message><source>The kind of drive, from TGM.INI. 0 is none, or a virtual axis.</source><translation>Druh pohonu, z TGM.INI. 0 je žádný, nebo virtuální osa.</translation></message>
<message><source>The kind of encoder.</source><translation>Druh enkodéru.</translation></message>
<message><source>The kind of unit that was found.</source><translation>Druh nalezené jednotky.</translation></message>
<message><source>The largest PositionError that is allowed.</source><translation>Největší dovolená PositionError.</translation></message>
<message><source>The largest WriteAcc that is allowed.</source><translation>Největší dovolené WriteAcc.</translation></message>
<message><source>The largest WriteSpeed that is allowed.</source><translation>Největší dovolená WriteSpeed.</translation></message>
<message><source>The largest acceleration of this axis, taken at a program's start.</source><translation>Největší zrychlení této osy, přebírá se při startu programu.</translation></message>
<message><source>The last M function from 1000 up.</source><translation>Poslední M-funkce od 1000 výše.</translation></message>
<message><source>The last M function, also after it has been answered.</source><translation>Poslední M-funkce, i po jejím potvrzení.</translation></message>
<message><source>The last M function. Below 1000, the path waits until this is set to 0.</source><translation>Poslední M-funkce. Pod 1000 pohyb po dráze čeká, dokud se sem nezapíše 0.</translation></message>
<message><source>The latest wake-up.</source><translation>Nejvíce opožděné probuzení.</translation></message>
<message><source>The levels of inputs 1 to 8.</source><translation>Úrovně vstupů 1 až 8.</translation></message>
<message><source>The levels of outputs 1 to 4.</source><translation>Úrovně výstupů 1 až 4.</translation></message>
<message><source>The levels of those outputs whose function is off.</source><translation>Úrovně těch výstupů, jejichž funkce je vypnuta.</translation></message>
<message><source>The levels wired to the simulated enable inputs.</source><translation>Úrovně přivedené na simulované vstupy povolení.</translation></message>
<message><source>The levels wired to the simulated inputs.</source><translation>Úrovně přivedené na simulované vstupy.</translation></message>
<message><source>The line of the program that is being run.</source><translation>Právě prováděný řádek programu.</translation></message>
<message><source>The longest gap that the device accepts between two of these PDOs. 0 sets no limit.</source><translation>Nejdelší mezera mezi dvěma těmito PDO, kterou zařízení připustí. 0 je bez omezení.</translation></message>
<message><source>The longest period.</source><translation>Nejdelší perioda.</translation></message>
<message><source>The longest that a cycle's work has taken.</source><translation>Nejdelší doba, jakou práce cyklu trvala.</translation></message>
<message><source>The longest that its part of a cycle has taken.</source><translation>Nejdelší dosavadní trvání jeho části cyklu.</translation></message>
<message><source>The longest that this PLC program has taken.</source><translation>Nejdelší dosavadní trvání tohoto programu PLC.</translation></message>
<message><source>The longest travel in homing.</source><translation>Nejdelší dráha při referování.</translation></message>
<message><source>The low 16 bits are the device profile: 0x0192 is 402, a drive.</source><translation>Dolních 16 bitů je profil zařízení: 0x0192 je 402, pohon.</translation></message>
<message><source>The low 16 bits of aDriveStatus, for a PDO.</source><translation>Dolních 16 bitů aDriveStatus, pro PDO.</translation></message>
<message><source>The lower end of the travel, counted like RefPosition.</source><translation>Dolní konec dráhy, počítaný jako RefPosition.</translation></message>
<message><source>The mains supply has failed. DS402 code 0x3100.</source><translation>Síťové napájení vypadlo. Kód DS402 0x3100.</translation></message>
<message><source>The manufacturer's number for this model.</source><translation>Číslo, kterým výrobce označuje tento model.</translation></message>
<message><source>The manufacturer's number.</source><translation>Číslo výrobce.</translation></message>
<message><source>The master follows the slave</source><translation>Master sleduje slave</translation></message>
<message><source>The master servo's digital input, from 1. 0 is none.</source><translation>Digitální vstup serva masteru, od 1. 0 je žádný.</translation></message>
<message><source>The master was lost</source><translation>Master byl ztracen</translation></message>
<message><source>The master's ExtPosition</source><translation>ExtPosition masteru</translation></message>
<message><source>The master's Position</source><translation>Position masteru</translation></message>
<message><source>The master's WritePosition</source><translation>WritePosition masteru</translation></message>
<message><source>The master's preset is awaited.</source><translation>Čeká se na preset masteru.</translation></message>
<message><source>The master's servo number.</source><translation>Číslo serva masteru.</translation></message>
<message><source>The mean acceleration. Speed control also brakes with it.</source><translation>Střední zrychlení. Řízení rychlosti s ním také brzdí.</translation></message>
<message><source>The mean deceleration of a move.</source><translation>Střední zpomalení pohybu.</translation></message>
<message><source>The measured gap between fieldbus frames.</source><translation>Změřená mezera mezi rámci sběrnice.</translation></message>
<message><source>The measured position.</source><translation>Změřená poloha.</translation></message>
<message><source>The measurement of the motor current is faulty. DS402 code 0x2300.</source><translation>Měření proudu motoru je vadné. Kód DS402 0x2300.</translation></message>
<message><source>The memory of the cam table and the external tables.</source><translation>Paměť tabulky vačky a externích tabulek.</translation></message>
<message><source>The mode that the drive has taken over.</source><translation>Režim, který pohon převzal.</translation></message>
<message><source>The most that the drive can give, if it says.</source><translation>Nejvíce, co pohon dokáže dodat, pokud to uvádí.</translation></message>
<message><source>The most torque-making (q) current that the speed loop may ask for; r.m.s. by inference.</source><translation>Největší momentotvorný proud (q), který smí rychlostní smyčka požadovat; podle úsudku efektivní hodnota.</translation></message>
<message><source>The motor carried more than M-Inull for too long. DS402 code 0x8310.</source><translation>Motorem příliš dlouho tekl proud větší než M-Inull. Kód DS402 0x8310.</translation></message>
<message><source>The motor gets torque as soon as the drive starts.</source><translation>Motor dostane moment, jakmile se pohon spustí.</translation></message>
<message><source>The motor has torque only while input 1 is high.</source><translation>Motor má moment, jen dokud je vstup 1 v log. 1.</translation></message>
<message><source>The motor is too warm. DS402 code 0x4311.</source><translation>Motor je příliš teplý. Kód DS402 0x4311.</translation></message>
<message><source>The motor ran faster than M-Nmax. DS402 code 0x8400.</source><translation>Motor běžel rychleji než M-Nmax. Kód DS402 0x8400.</translation></message>
<message><source>The motor turns this often for the shaft turns below.</source><translation>Tolikrát se motor otočí na níže uvedený počet otáček hřídele.</translation></message>
<message><source>The motor's rated speed, and the full scale of the analogue speed mode.</source><translation>Jmenovité otáčky motoru a plný rozsah režimu analogové rychlosti.</translation></message>
<message><source>The motor's sensor is outside M-MinResTerm to M-MaxResTerm. DS402 code 0x4310.</source><translation>Čidlo motoru je mimo rozsah M-MinResTerm až M-MaxResTerm. Kód DS402 0x4310.</translation></message>
<message><source>The motor's thermal time constant.</source><translation>Tepelná časová konstanta motoru.</translation></message>
<message><source>The move could no longer stop on its target.</source><translation>Pohyb by už nestihl zastavit v cíli.</translation></message>
<message><source>The move is braking already.</source><translation>Pohyb už brzdí.</translation></message>
<message><source>The next point in interpolated position.</source><translation>Další bod v režimu interpolované polohy.</translation></message>
<message><source>The number of the servo that the device moves, or -1 for its simulated analogue axis.</source><translation>Číslo serva, kterým zařízení pohybuje, nebo -1 pro jeho simulovanou analogovou osu.</translation></message>
<message><source>The numerator in force.</source><translation>Platný čitatel.</translation></message>
<message><source>The numerator of the ratio that is wanted.</source><translation>Čitatel požadovaného poměru.</translation></message>
<message><source>The object's index.</source><translation>Index objektu.</translation></message>
<message><source>The object's size, 1 to 4.</source><translation>Velikost objektu, 1 až 4.</translation></message>
<message><source>The object's sub-index.</source><translation>Subindex objektu.</translation></message>
<message><source>The output is 0 V, and no motion starts.</source><translation>Na výstupu je 0 V a žádný pohyb se nespustí.</translation></message>
<message><source>The output is 0 V.</source><translation>Na výstupu je 0 V.</translation></message>
<message><source>The output is vout.</source><translation>Na výstupu je vout.</translation></message>
<message><source>The output of a cam.</source><translation>Výstup vačky.</translation></message>
<message><source>The output of a linear gear, and the pointer of a cam: 1024 for each element.</source><translation>Výstup lineárního převodu a ukazatel vačky: 1024 na každý prvek.</translation></message>
<message><source>The output of the profile generator.</source><translation>Výstup generátoru profilu.</translation></message>
<message><source>The output that drives the holding brake has failed. DS402 code 0x7111.</source><translation>Výstup, který ovládá přídržnou brzdu, selhal. Kód DS402 0x7111.</translation></message>
<message><source>The overvoltage error trips above this.</source><translation>Nad touto hodnotou vznikne chyba přepětí.</translation></message>
<message><source>The period of the timer that can trigger tasks.</source><translation>Perioda časovače, který může spouštět úlohy.</translation></message>
<message><source>The period of this PLC program.</source><translation>Perioda tohoto programu PLC.</translation></message>
<message><source>The phase shift so far. Writing it moves nothing by itself.</source><translation>Dosavadní fázový posun. Zápis sám o sobě ničím nepohne.</translation></message>
<message><source>The phase shift that is wanted of GEAR.Position.</source><translation>Požadovaný fázový posun GEAR.Position.</translation></message>
<message><source>The place in TGM_Data that is captured too.</source><translation>Místo v TGM_Data, které se zachytí také.</translation></message>
<message><source>The position demand less the actual position.</source><translation>Požadovaná poloha minus skutečná poloha.</translation></message>
<message><source>The position of the external encoder. The vendor's name for this register is not published.</source><translation>Poloha externího enkodéru. Název, který tomuto registru dává výrobce, není zveřejněn.</translation></message>
<message><source>The position offset.</source><translation>Offset polohy.</translation></message>
<message><source>The position received from the fieldbus.</source><translation>Poloha přijatá ze sběrnice.</translation></message>
<message><source>The position set-point in D-Mode 3. The axis jumps to it with no ramp.</source><translation>Žádaná poloha v D-Mode 3. Osa na ni skočí bez rampy.</translation></message>
<message><source>The position that it caught.</source><translation>Zachycená poloha.</translation></message>
<message><source>The position that the generator puts out.</source><translation>Poloha na výstupu generátoru.</translation></message>
<message><source>The position within one turn.</source><translation>Poloha v rámci jedné otáčky.</translation></message>
<message><source>The position wraps round here, as on a rotary table.</source><translation>Zde poloha přetéká dokola, jako u otočného stolu.</translation></message>
<message><source>The position wraps round here.</source><translation>Zde poloha přetéká dokola.</translation></message>
<message><source>The positioner is at rest. It is 1 during a cam too.</source><translation>Polohování je v klidu. Je 1 i během vačky.</translation></message>
<message><source>The power stage, the motor cable or the winding is shorted.</source><translation>Výkonový stupeň, kabel motoru nebo vinutí má zkrat.</translation></message>
<message><source>The program starts with the drive, and can enable and move both axes.</source><translation>Program se spustí s pohonem a může zapnout obě osy a pohybovat jimi.</translation></message>
<message><source>The programmed feed, or 0 in G0.</source><translation>Programovaný posuv, nebo 0 při G0.</translation></message>
<message><source>The q current that the current loop is asked for.</source><translation>Proud q požadovaný po proudové smyčce.</translation></message>
<message><source>The r.m.s. current that the motor bears without end.</source><translation>Efektivní proud, který motor snese trvale.</translation></message>
<message><source>The ramp down at a limit switch.</source><translation>Brzdná rampa na koncovém spínači.</translation></message>
<message><source>The ramp down in the speed and position modes, and for Stop.</source><translation>Brzdná rampa v rychlostních a polohových režimech a pro Stop.</translation></message>
<message><source>The ramp of a quick stop.</source><translation>Rampa rychlého zastavení.</translation></message>
<message><source>The ramp up in the speed and position modes.</source><translation>Rozběhová rampa v rychlostních a polohových režimech.</translation></message>
<message><source>The rate of the CAN bus. Takes effect after Save to EEPROM and Reset.</source><translation>Rychlost sběrnice CAN. Projeví se po uložení do EEPROM a resetu.</translation></message>
<message><source>The rate of the RS-232 line. Takes effect after Save to EEPROM and Reset.</source><translation>Rychlost linky RS-232. Projeví se po uložení do EEPROM a resetu.</translation></message>
<message><source>The reactive current.</source><translation>Jalový proud.</translation></message>
<message><source>The regulation is off.</source><translation>Regulace je vypnuta.</translation></message>
<message><source>The regulator takes over where the axis stands.</source><translation>Regulátor převezme osu tam, kde stojí.</translation></message>
<message><source>The rotor's angle does not fit the currents. DS402 code 0x7122.</source><translation>Úhel rotoru neodpovídá proudům. Kód DS402 0x7122.</translation></message>
<message><source>The same as Position, since there is no filter.</source><translation>Totéž co Position, protože zde není filtr.</translation></message>
<message><source>The servo's own number.</source><translation>Vlastní číslo serva.</translation></message>
<message><source>The set-point less the position.</source><translation>Žádaná hodnota minus poloha.</translation></message>
<message><source>The set-point of the digital speed mode.</source><translation>Žádaná hodnota režimu digitální rychlosti.</translation></message>
<message><source>The set-point of the digital torque mode.</source><translation>Žádaná hodnota režimu digitálního momentu.</translation></message>
<message><source>The set-point of the speed function, the top speed of a move, or the speed and direction of homing.</source><translation>Žádaná hodnota rychlostní funkce, nejvyšší rychlost pohybu nebo rychlost a směr referování.</translation></message>
<message><source>The set-point of the torque function.</source><translation>Žádaná hodnota momentové funkce.</translation></message>
<message><source>The set-point that enters the position loop.</source><translation>Žádaná hodnota vstupující do polohové smyčky.</translation></message>
<message><source>The set-point. In Mode 0 it is yours to write; without torque it follows Position.</source><translation>Žádaná hodnota. Při Mode 0 ji zapisujete vy; bez momentu sleduje Position.</translation></message>
<message><source>The shaft fell behind its reference by more than the maximal position error.</source><translation>Hřídel zaostal za žádanou polohou o více než maximální chybu polohy.</translation></message>
<message><source>The shaft fell further behind than P-MaxError allows. DS402 code 0x8612.</source><translation>Hřídel zaostal více, než dovoluje P-MaxError. Kód DS402 0x8612.</translation></message>
<message><source>The shaft operates the limit switches (inputs 2 and 3) and the reference sensor (input 4) at the places below.</source><translation>Hřídel ovládá koncové spínače (vstupy 2 a 3) a referenční snímač (vstup 4) v níže uvedených místech.</translation></message>
<message><source>The shape of the ramps.</source><translation>Tvar ramp.</translation></message>
<message><source>The shape of the ramps. It does not change how long they take.</source><translation>Tvar ramp. Nemění jejich trvání.</translation></message>
<message><source>The shortest gap between two error messages.</source><translation>Nejkratší mezera mezi dvěma chybovými zprávami.</translation></message>
<message><source>The shortest gap between two of these PDOs.</source><translation>Nejkratší mezera mezi dvěma těmito PDO.</translation></message>
<message><source>The shortest period.</source><translation>Nejkratší perioda.</translation></message>
<message><source>The simulated drive loses what was not stored. It reads as no.</source><translation>Simulovaný pohon ztratí, co nebylo uloženo. Při čtení vrací ne.</translation></message>
<message><source>The six outputs in one byte, to save room in a PDO.</source><translation>Šest výstupů v jednom bajtu, pro úsporu místa v PDO.</translation></message>
<message><source>The size of the digital inputs.</source><translation>Velikost digitálních vstupů.</translation></message>
<message><source>The size of the digital outputs.</source><translation>Velikost digitálních výstupů.</translation></message>
<message><source>The slave is at rest.</source><translation>Slave je v klidu.</translation></message>
<message><source>The slave is moving.</source><translation>Slave se pohybuje.</translation></message>
<message><source>The slave is searching its preset.</source><translation>Slave hledá svůj preset.</translation></message>
<message><source>The slave leaves the master and brakes on tdec.</source><translation>Slave opustí master a zabrzdí podle tdec.</translation></message>
<message><source>The slave servo was halted</source><translation>Servo slavu bylo zastaveno</translation></message>
<message><source>The slave servo's digital input, from 1. 0 is none.</source><translation>Digitální vstup serva slavu, od 1. 0 je žádný.</translation></message>
<message><source>The slave servo's digital output, from 1. 0 is none.</source><translation>Digitální výstup serva slavu, od 1. 0 je žádný.</translation></message>
<message><source>The software limit of travel. It needs a homed axis.</source><translation>Softwarová mez dráhy. Vyžaduje zreferovanou osu.</translation></message>
<message><source>The speed along the path.</source><translation>Rychlost po dráze.</translation></message>
<message><source>The speed must be above 0 and at most maxvel.</source><translation>Rychlost musí být větší než 0 a nejvýše maxvel.</translation></message>
<message><source>The speed of the fieldbus ports, in effect after storing and restarting. Codes without a name are for the vendor's tests.</source><translation>Rychlost portů sběrnice, platí po uložení a restartu. Kódy bez názvu slouží k testům výrobce.</translation></message>
<message><source>The speed of the shaft.</source><translation>Rychlost hřídele.</translation></message>
<message><source>The speed of this axis.</source><translation>Rychlost této osy.</translation></message>
<message><source>The speed on reaching the target. Unless it is 0, the axis does not stop there.</source><translation>Rychlost při dosažení cíle. Není-li 0, osa v něm nezastaví.</translation></message>
<message><source>The speed that the speed loop is asked for.</source><translation>Rychlost požadovaná po rychlostní smyčce.</translation></message>
<message><source>The state of the axis.</source><translation>Stav osy.</translation></message>
<message><source>The state of the drive.</source><translation>Stav pohonu.</translation></message>
<message><source>The stepper or encoder pulses on X2; the sign is the direction.</source><translation>Krokové nebo enkodérové impulzy na X2; znaménko určuje směr.</translation></message>
<message><source>The stored parameters are missing, or were stored by another firmware. DS402 code 0x6320.</source><translation>Uložené parametry chybějí, nebo je uložil jiný firmware. Kód DS402 0x6320.</translation></message>
<message><source>The stroke of an incremental cam. 0 means CamScale times the last element.</source><translation>Zdvih inkrementální vačky. 0 znamená CamScale krát poslední prvek.</translation></message>
<message><source>The supply fell below 15 V.</source><translation>Napájení kleslo pod 15 V.</translation></message>
<message><source>The supply voltage.</source><translation>Napájecí napětí.</translation></message>
<message><source>The target in absolute mode, or the distance in the relative and incremental modes.</source><translation>Cíl v absolutním režimu, nebo vzdálenost v relativním a inkrementálním režimu.</translation></message>
<message><source>The target of this stored move.</source><translation>Cíl tohoto uloženého pohybu.</translation></message>
<message><source>The target or distance of a position function.</source><translation>Cíl nebo vzdálenost polohové funkce.</translation></message>
<message><source>The target, taken when Pg.Mode is set to 1.</source><translation>Cíl, převzatý při nastavení Pg.Mode na 1.</translation></message>
<message><source>The task's ramp down.</source><translation>Brzdná rampa úlohy.</translation></message>
<message><source>The task's ramp up.</source><translation>Rozběhová rampa úlohy.</translation></message>
<message><source>The time between two SYNCs, or 0 for none.</source><translation>Doba mezi dvěma SYNC, nebo 0 pro žádný.</translation></message>
<message><source>The time constant with which the speed follows the voltage.</source><translation>Časová konstanta, se kterou rychlost sleduje napětí.</translation></message>
<message><source>The time from the edge to the start.</source><translation>Doba od hrany do spuštění.</translation></message>
<message><source>The top speed of a move.</source><translation>Nejvyšší rychlost pohybu.</translation></message>
<message><source>The top speed of the profile generator.</source><translation>Nejvyšší rychlost generátoru profilu.</translation></message>
<message><source>The top speed of this axis, taken at a program's start.</source><translation>Nejvyšší rychlost této osy, přebírá se při startu programu.</translation></message>
<message><source>The torque-making current.</source><translation>Momentotvorný proud.</translation></message>
<message><source>The travel for which the master gives "pulsem" counts. One count must be 0.000935 to 1 Um.</source><translation>Dráha, na kterou master dá „pulsem“ impulzů. Jeden impulz musí být 0.000935 až 1 Um.</translation></message>
<message><source>The travel for which the slave gives "pulse" counts. One count must be 0.000935 to 1 Um.</source><translation>Dráha, na kterou slave dá „pulse“ impulzů. Jeden impulz musí být 0.000935 až 1 Um.</translation></message>
<message><source>The travel in the shaft turns below.</source><translation>Dráha na níže uvedený počet otáček hřídele.</translation></message>
<message><source>The undervoltage error trips below this.</source><translation>Pod touto hodnotou vznikne chyba podpětí.</translation></message>
<message><source>The unit's address.</source><translation>Adresa jednotky.</translation></message>
<message><source>The unit's code for its fault.</source><translation>Kód poruchy jednotky.</translation></message>
<message><source>The unit's control word.</source><translation>Řídicí slovo jednotky.</translation></message>
<message><source>The unit's own number.</source><translation>Vlastní číslo jednotky.</translation></message>
<message><source>The unit's state on the bus.</source><translation>Stav jednotky na sběrnici.</translation></message>
<message><source>The upper end of the travel, counted like RefPosition.</source><translation>Horní konec dráhy, počítaný jako RefPosition.</translation></message>
<message><source>The voltage at the analogue input.</source><translation>Napětí na analogovém vstupu.</translation></message>
<message><source>The voltage wired to the analogue input.</source><translation>Napětí přivedené na analogový vstup.</translation></message>
<message><source>The warnings of the axis. Only one bit's meaning is published.</source><translation>Varování osy. Zveřejněn je význam jen jednoho bitu.</translation></message>
<message><source>The way along the path since the start.</source><translation>Vzdálenost ujetá po dráze od startu.</translation></message>
<message><source>The winding passed 140 °C.</source><translation>Vinutí překročilo 140 °C.</translation></message>
<message><source>The words on the last M function's line, by letter from A.</source><translation>Slova na řádku poslední M-funkce, podle písmen od A.</translation></message>
<message><source>There is an error. Clear it first.</source><translation>Je hlášena chyba. Nejprve ji smažte.</translation></message>
<message><source>There is no contact with its master.</source><translation>S jeho masterem není spojení.</translation></message>
<message><source>There is no emergency.</source><translation>Nouzový stav nenastal.</translation></message>
<message><source>These are on whatever is wired.</source><translation>Tyto jsou sepnuty bez ohledu na zapojení.</translation></message>
<message><source>Time of the configuration</source><translation>Čas konfigurace</translation></message>
<message><source>Time since the watchdog was fed</source><translation>Doba od obsloužení watchdogu</translation></message>
<message><source>Time stamp</source><translation>Časová značka</translation></message>
<message><source>Time to leave the sensor</source><translation>Doba opuštění snímače</translation></message>
<message><source>Time, one increment a cycle</source><translation>Čas, jeden inkrement za cyklus</translation></message>
<message><source>Times the power of ten below, it gives the seconds between two cyclic set-points.</source><translation>Po vynásobení níže uvedenou mocninou deseti udává sekundy mezi dvěma cyklickými žádanými hodnotami.</translation></message>
<message><source>To setpos at setvel.</source><translation>Na setpos rychlostí setvel.</translation></message>
<message><source>Torque constant</source><translation>Momentová konstanta</translation></message>
<message><source>Torque demand</source><translation>Požadovaný moment</translation></message>
<message><source>Torque offset</source><translation>Offset momentu</translation></message>
<message><source>Torque slope</source><translation>Strmost momentu</translation></message>
<message><source>Touch probe</source><translation>Dotyková sonda</translation></message>
<message><source>Touch probe function</source><translation>Funkce dotykové sondy</translation></message>
<message><source>Touch probe status</source><translation>Stav dotykové sondy</translation></message>
<message><source>Towards the home switch, in the speed unit.</source><translation>K referenčnímu spínači, v jednotce rychlosti.</translation></message>
<message><source>Towards the home switch.</source><translation>K referenčnímu spínači.</translation></message>
<message><source>Trajectory</source><translation>Trajektorie</translation></message>
<message><source>Transmit PDOs</source><translation>Vysílaná PDO</translation></message>
<message><source>Travel limit</source><translation>Mez dráhy</translation></message>
<message><source>Trigger</source><translation>Spoušť</translation></message>
<message><source>Tripped</source><translation>Zastaveno hlídačem</translation></message>
<message><source>True position</source><translation>Pravá poloha</translation></message>
<message><source>True speed at 10 V</source><translation>Pravá rychlost při 10 V</translation></message>
<message><source>Turns on PROFINET debug messages</source><translation>Zapíná ladicí zprávy PROFINET</translation></message>
<message><source>Two-pole resolver</source><translation>2pólový resolver</translation></message>
<message><source>Type 0 of the profile generator.</source><translation>Typ 0 generátoru profilu.</translation></message>
<message><source>Type 1 of the profile generator.</source><translation>Typ 1 generátoru profilu.</translation></message>
<message><source>Type 2 of the profile generator.</source><translation>Typ 2 generátoru profilu.</translation></message>
<message><source>Type 3 of the profile generator.</source><translation>Typ 3 generátoru profilu.</translation></message>
<message><source>Type 4 of the profile generator. Newer firmware reserves it.</source><translation>Typ 4 generátoru profilu. V novějším firmwaru je rezervován.</translation></message>
<message><source>Uncouple</source><translation>Zrušit vazbu</translation></message>
<message><source>Under torque</source><translation>Pod momentem</translation></message>
<message><source>Under voltage</source><translation>Nízké napětí</translation></message>
<message><source>Under way</source><translation>Probíhá</translation></message>
<message><source>Undervoltage</source><translation>Podpětí</translation></message>
<message><source>Undervoltage trip level (GUI II shows one per axis)</source><translation>Vypínací úroveň podpětí (GUI II ukazuje jednu pro každou osu)</translation></message>
<message><source>Undoes CNTREV.</source><translation>Ruší CNTREV.</translation></message>
<message><source>Undoes CNTREVM.</source><translation>Ruší CNTREVM.</translation></message>
<message><source>Units a minute</source><translation>Jednotky za minutu</translation></message>
<message><source>Units a second</source><translation>Jednotky za sekundu</translation></message>
<message><source>Unknown code</source><translation>Neznámý kód</translation></message>
<message><source>Until RSCAPT.</source><translation>Do RSCAPT.</translation></message>
<message><source>Until RSINTCAPT.</source><translation>Do RSINTCAPT.</translation></message>
<message><source>Upper clamp on current loop output voltage</source><translation>Horní omezení výstupního napětí proudové smyčky</translation></message>
<message><source>Upper travel limit, low word; range as printed</source><translation>Horní mez dráhy, dolní slovo; rozsah podle dokumentace</translation></message>
<message><source>Upper travel limit, whole turns</source><translation>Horní mez dráhy, celé otáčky</translation></message>
<message><source>Upper trip level of the amplifier sensor</source><translation>Horní vypínací úroveň čidla zesilovače</translation></message>
<message><source>Upper trip level of the external motor sensor</source><translation>Horní vypínací úroveň externího čidla motoru</translation></message>
<message><source>User code, piece 0</source><translation>Uživatelský kód, část 0</translation></message>
<message><source>User code, piece 1</source><translation>Uživatelský kód, část 1</translation></message>
<message><source>User code, piece 2</source><translation>Uživatelský kód, část 2</translation></message>
<message><source>User code, piece 3</source><translation>Uživatelský kód, část 3</translation></message>
<message><source>User program</source><translation>Uživatelský program</translation></message>
<message><source>User program at boot: 0 none, 1 from flash, 2 from SD (announced only)</source><translation>Uživatelský program při startu: 0 žádný, 1 z flash, 2 z SD (pouze ohlášeno)</translation></message>
<message><source>VL</source><translation>VL</translation></message>
<message><source>Value not above zero</source><translation>Hodnota není větší než nula</translation></message>
<message><source>Velocity</source><translation>Rychlost</translation></message>
<message><source>Velocity at the sensor</source><translation>Rychlost na snímači</translation></message>
<message><source>Velocity controller</source><translation>Regulátor rychlosti</translation></message>
<message><source>Velocity demand</source><translation>Požadovaná rychlost</translation></message>
<message><source>Velocity demand in velocity mode</source><translation>Požadovaná rychlost v rychlostním režimu</translation></message>
<message><source>Velocity encoder: increments a second</source><translation>Enkodér rychlosti: inkrementy za sekundu</translation></message>
<message><source>Velocity encoder: turns a second</source><translation>Enkodér rychlosti: otáčky za sekundu</translation></message>
<message><source>Velocity factor</source><translation>Faktor rychlosti</translation></message>
<message><source>Velocity factor: divisor</source><translation>Faktor rychlosti: dělitel</translation></message>
<message><source>Velocity factor: numerator</source><translation>Faktor rychlosti: čitatel</translation></message>
<message><source>Velocity offset</source><translation>Offset rychlosti</translation></message>
<message><source>Velocity reversed</source><translation>Obrácená rychlost</translation></message>
<message><source>Velocity scale: divisor</source><translation>Měřítko rychlosti: dělitel</translation></message>
<message><source>Velocity scale: numerator</source><translation>Měřítko rychlosti: čitatel</translation></message>
<message><source>Velocity sensor</source><translation>Snímač rychlosti</translation></message>
<message><source>Velocity unit</source><translation>Jednotka rychlosti</translation></message>
<message><source>Velocity unit's dimension</source><translation>Rozměr jednotky rychlosti</translation></message>
<message><source>Velocity unit's power of ten</source><translation>Mocnina deseti jednotky rychlosti</translation></message>
<message><source>Velocity units times the factor give the drive's own.</source><translation>Jednotky rychlosti krát faktor dávají vlastní jednotky pohonu.</translation></message>
<message><source>Velocity window</source><translation>Okno rychlosti</translation></message>
<message><source>Velocity window time</source><translation>Doba okna rychlosti</translation></message>
<message><source>Vendor id</source><translation>ID výrobce</translation></message>
<message><source>Verify that the supply and its wires can carry the peak current.</source><translation>Ověřte, že zdroj a jeho vodiče zvládnou špičkový proud.</translation></message>
<message><source>Voltage</source><translation>Napětí</translation></message>
<message><source>Voltage ceiling in U/f mode</source><translation>Nejvyšší napětí v režimu U/f</translation></message>
<message><source>Voltage enabled</source><translation>Napětí povoleno</translation></message>
<message><source>Voltage floor in U/f mode</source><translation>Nejnižší napětí v režimu U/f</translation></message>
<message><source>Wait from brake engagement to power-off</source><translation>Prodleva od zabrzdění do vypnutí výkonu</translation></message>
<message><source>Wait from power-on to brake release</source><translation>Prodleva od zapnutí výkonu do odbrzdění</translation></message>
<message><source>Wait from the HW enable edge to power-on</source><translation>Prodleva od hrany HW povolení do zapnutí výkonu</translation></message>
<message><source>Wanted cam phase shift</source><translation>Požadovaný fázový posun vačky</translation></message>
<message><source>Wanted speed</source><translation>Požadovaná rychlost</translation></message>
<message><source>Warning</source><translation>Varování</translation></message>
<message><source>Watched heartbeat {s}</source><translation>Hlídaný heartbeat {s}</translation></message>
<message><source>Watched heartbeats</source><translation>Hlídané heartbeaty</translation></message>
<message><source>Weight of the measured cogging table; 0 turns it off</source><translation>Váha změřené tabulky coggingu; 0 ji vypíná</translation></message>
<message><source>What a cycloidal move keeps if it is too short to reach its speed.</source><translation>Co cykloidní pohyb zachová, je-li příliš krátký na dosažení své rychlosti.</translation></message>
<message><source>What a relative move starts from, and which way a rotary axis turns.</source><translation>Odkud se počítá relativní pohyb a kterým směrem se otáčí rotační osa.</translation></message>
<message><source>What an enabled drive does when its master falls silent.</source><translation>Co udělá zapnutý pohon, když se jeho master odmlčí.</translation></message>
<message><source>What else belongs to that point.</source><translation>Co dalšího k tomuto bodu patří.</translation></message>
<message><source>What is written or was read. After a failure, the abort code.</source><translation>Co se zapisuje nebo bylo přečteno. Po selhání kód přerušení.</translation></message>
<message><source>What its program is doing.</source><translation>Co dělá jeho program.</translation></message>
<message><source>What makes the slave sample its inputs.</source><translation>Na jaký podnět slave vzorkuje své vstupy.</translation></message>
<message><source>What makes the slave take over new outputs.</source><translation>Na jaký podnět slave převezme nové výstupy.</translation></message>
<message><source>What posit becomes.</source><translation>Hodnota, kterou získá posit.</translation></message>
<message><source>What positm becomes.</source><translation>Hodnota, kterou získá positm.</translation></message>
<message><source>What speed control ramps to. Arriving at a target clears it.</source><translation>Na co najíždí řízení rychlosti po rampě. Dojezd do cíle ji vynuluje.</translation></message>
<message><source>What the drive adds to its input.</source><translation>Co pohon přičítá ke svému vstupu.</translation></message>
<message><source>What the drive looks for.</source><translation>Co pohon hledá.</translation></message>
<message><source>What the drive looks for. Negative codes are the manufacturer's.</source><translation>Co pohon hledá. Záporné kódy určuje výrobce.</translation></message>
<message><source>What the gear computes.</source><translation>Co převod počítá.</translation></message>
<message><source>What the gear follows.</source><translation>Co převod sleduje.</translation></message>
<message><source>What the output shows.</source><translation>Co výstup signalizuje.</translation></message>
<message><source>What the profile generator follows. A change acts at once.</source><translation>Co generátor profilu sleduje. Změna působí okamžitě.</translation></message>
<message><source>What the ramp hands to the speed regulator.</source><translation>Co rampa předává regulátoru rychlosti.</translation></message>
<message><source>What the sector does. 0 leaves it blank.</source><translation>Co sektor dělá. 0 jej nechá prázdný.</translation></message>
<message><source>What the task does.</source><translation>Co úloha dělá.</translation></message>
<message><source>What this master counts.</source><translation>Co tento master čítá.</translation></message>
<message><source>When the bus is lost</source><translation>Při ztrátě sběrnice</translation></message>
<message><source>When the master counter is loaded with prsposm.</source><translation>Kdy se do čítače masteru načte prsposm.</translation></message>
<message><source>When the slave counter is loaded with prspos.</source><translation>Kdy se do čítače slavu načte prspos.</translation></message>
<message><source>Where START goes. It must lie from minpos to maxpos.</source><translation>Kam jede START. Musí ležet od minpos do maxpos.</translation></message>
<message><source>Where extra field 0 begins</source><translation>Kde začíná doplňkové pole 0</translation></message>
<message><source>Where extra field 1 begins</source><translation>Kde začíná doplňkové pole 1</translation></message>
<message><source>Where in TGM_Data the present element of this external table is put.</source><translation>Kam v TGM_Data se ukládá aktuální prvek této externí tabulky.</translation></message>
<message><source>Where parameters load from at boot: 0 SD card, 1 flash</source><translation>Odkud se při startu načítají parametry: 0 karta SD, 1 flash</translation></message>
<message><source>Where the axis stands.</source><translation>Tam, kde osa stojí.</translation></message>
<message><source>Where the cam table begins in its memory.</source><translation>Kde ve své paměti začíná tabulka vačky.</translation></message>
<message><source>Where the drive takes its set-point from, and which loops it closes.</source><translation>Odkud pohon bere žádanou hodnotu a které smyčky uzavírá.</translation></message>
<message><source>Where the drive's generator wants the axis now.</source><translation>Kde má osa podle generátoru pohonu právě být.</translation></message>
<message><source>Where the path has this axis. G92 does not change it.</source><translation>Poloha této osy podle dráhy. G92 ji nemění.</translation></message>
<message><source>Where the position begins in the frame</source><translation>Kde v rámci začíná poloha</translation></message>
<message><source>Where the shaft is.</source><translation>Kde je hřídel.</translation></message>
<message><source>Where this external table begins in its memory.</source><translation>Kde ve své paměti začíná tato externí tabulka.</translation></message>
<message><source>Whether the cam comes back to its start or adds a stroke each time.</source><translation>Zda se vačka vrací na začátek, nebo pokaždé přičte zdvih.</translation></message>
<message><source>Whether the generator has reached its target. The shaft may still be on its way.</source><translation>Zda generátor dosáhl cíle. Hřídel může být ještě na cestě.</translation></message>
<message><source>Whether the guard lets the axis move.</source><translation>Zda hlídač dovoluje ose pohyb.</translation></message>
<message><source>Whether the motor has a holding brake.</source><translation>Zda má motor přídržnou brzdu.</translation></message>
<message><source>Which axis is master</source><translation>Která osa je master</translation></message>
<message><source>Which axis of its drive it is.</source><translation>Kterou osou svého pohonu je.</translation></message>
<message><source>Which generators are summed into WritePosition. A halt sets it to 0.</source><translation>Které generátory se sčítají do WritePosition. Zastavení jej nastaví na 0.</translation></message>
<message><source>Which probes are armed, and which edges they have caught.</source><translation>Které sondy jsou aktivovány a které hrany zachytily.</translation></message>
<message><source>Which set-point the axis follows. A fieldbus controller is obeyed only while this fits its mode of operation (0x6060).</source><translation>Kterou žádanou hodnotu osa sleduje. Řídicí systém na sběrnici poslouchá, jen dokud to odpovídá jeho provoznímu režimu (0x6060).</translation></message>
<message><source>Which set-point the drive follows. An enabled drive may follow it at once. Negative modes are the manufacturer's.</source><translation>Kterou žádanou hodnotu pohon sleduje. Zapnutý pohon ji může začít sledovat ihned. Záporné režimy určuje výrobce.</translation></message>
<message><source>Which set-point the drive follows. It leaves D-Mode alone, and while the two disagree the drive ignores the bus. Change it at standstill.</source><translation>Kterou žádanou hodnotu pohon sleduje. D-Mode nemění, a dokud si oba neodpovídají, pohon sběrnici ignoruje. Měňte jej v klidu.</translation></message>
<message><source>Which user program the drive runs when it starts.</source><translation>Který uživatelský program pohon při startu spustí.</translation></message>
<message><source>While it looks for the edge or the index pulse.</source><translation>Při hledání hrany nebo indexového impulzu.</translation></message>
<message><source>While it looks for the switch.</source><translation>Při hledání spínače.</translation></message>
<message><source>Why a command or a write was last dropped.</source><translation>Proč byl naposledy zahozen povel nebo zápis.</translation></message>
<message><source>Why a program, a command or a ratio was last refused, or a program ended.</source><translation>Proč byl naposledy odmítnut program, povel nebo poměr, případně ukončen program.</translation></message>
<message><source>Why st_emrg is 1.</source><translation>Proč je st_emrg 1.</translation></message>
<message><source>Why the axis was last halted.</source><translation>Proč byla osa naposledy zastavena.</translation></message>
<message><source>Width of extra field 0</source><translation>Šířka doplňkového pole 0</translation></message>
<message><source>Width of extra field 1</source><translation>Šířka doplňkového pole 1</translation></message>
<message><source>Window hung</source><translation>Okno zamrzlo</translation></message>
<message><source>Wiring</source><translation>Zapojení</translation></message>
<message><source>With SYNC0</source><translation>Se SYNC0</translation></message>
<message><source>With SYNC1</source><translation>Se SYNC1</translation></message>
<message><source>With a servo, the set-point is reversed too.</source><translation>U serva se obrátí i žádaná hodnota.</translation></message>
<message><source>With cycloidal ramps.</source><translation>S cykloidními rampami.</translation></message>
<message><source>With the analogue axis, rounded to whole cycles. A servo is sampled in every cycle.</source><translation>U analogové osy, zaokrouhleno na celé cykly. Servo se vzorkuje v každém cyklu.</translation></message>
<message><source>With the frame</source><translation>S rámcem</translation></message>
<message><source>Within toll of it, with or without a START.</source><translation>V mezích toll od ní, se START i bez něj.</translation></message>
<message><source>Within toll of where the last START went.</source><translation>V mezích toll od cíle posledního START.</translation></message>
<message><source>Without its sign.</source><translation>Bez znaménka.</translation></message>
<message><source>Write</source><translation>Zápis</translation></message>
<message><source>Write 0 to empty the history.</source><translation>Zápisem 0 historii vymažete.</translation></message>
<message><source>Write 0xAA55 to feed the watchdog; clears itself</source><translation>Zápisem 0xAA55 obsloužíte watchdog; nuluje se sám</translation></message>
<message><source>Write 1 to send, then 0</source><translation>Pro odeslání zapište 1, pak 0</translation></message>
<message><source>WritePosition in the cycle of the capture.</source><translation>WritePosition v cyklu zachycení.</translation></message>
<message><source>WritePosition less Position.</source><translation>WritePosition minus Position.</translation></message>
<message><source>Writing 0x64616F6C brings back a part of the factory's settings at the next restart.</source><translation>Zápis 0x64616F6C obnoví při příštím restartu část továrních nastavení.</translation></message>
<message><source>Writing 0x64616F6C, the letters of "load", brings the factory's settings back at the next restart. Make a backup first.</source><translation>Zápis 0x64616F6C, písmen slova „load“, obnoví při příštím restartu tovární nastavení. Nejprve vytvořte zálohu.</translation></message>
<message><source>Writing 0x65766173 stores a part of the settings: 2 is communication and 3 the application.</source><translation>Zápis 0x65766173 uloží část nastavení: 2 je komunikace a 3 aplikace.</translation></message>
<message><source>Writing 0x65766173, the letters of "save", copies the settings to EEPROM.</source><translation>Zápis 0x65766173, písmen slova „save“, zkopíruje nastavení do EEPROM.</translation></message>
<message><source>Writing it moves nothing.</source><translation>Zápis ničím nepohne.</translation></message>
<message><source>Yes</source><translation>Ano</translation></message>
<message><source>Zero pulse</source><translation>Nulový impulz</translation></message>
<message><source>codeG: Code</source><translation>codeG: Kód</translation></message>
<message><source>codeM: User code</source><translation>codeM: Uživatelský kód</translation></message>
<message><source>codeMex is 1000</source><translation>codeMex je 1000</translation></message>
<message><source>codeMex is 1000, and st_sync</source><translation>codeMex je 1000 a st_sync</translation></message>
<message><source>codeMex is 1001</source><translation>codeMex je 1001</translation></message>
<message><source>codeMex is 1002</source><translation>codeMex je 1002</translation></message>
<message><source>codeMex: Running user code</source><translation>codeMex: Běžící uživatelský kód</translation></message>
<message><source>codeQm: Master value</source><translation>codeQm: Hodnota masteru</translation></message>
<message><source>codeQma: Second master value</source><translation>codeQma: Druhá hodnota masteru</translation></message>
<message><source>codeQs: Slave value</source><translation>codeQs: Hodnota slavu</translation></message>
<message><source>codeQsa: Second slave value</source><translation>codeQsa: Druhá hodnota slavu</translation></message>
<message><source>d current Ki</source><translation>Ki proudu d</translation></message>
<message><source>d current Kp</source><translation>Kp proudu d</translation></message>
<message><source>decpt: Decimal places</source><translation>decpt: Desetinná místa</translation></message>
<message><source>delta1 to encoder</source><translation>delta1 do encoder</translation></message>
<message><source>delta1: Delta 1</source><translation>delta1: Delta 1</translation></message>
<message><source>delta2 to encoderm</source><translation>delta2 do encoderm</translation></message>
<message><source>delta2: Delta 2</source><translation>delta2: Delta 2</translation></message>
<message><source>derivt: Derivative time</source><translation>derivt: Derivační čas</translation></message>
<message><source>derreg: Derivative term</source><translation>derreg: Derivační složka</translation></message>
<message><source>encoder to delta1</source><translation>encoder do delta1</translation></message>
<message><source>encoder to delta1, STARTCAM, no STOPCAM for 25 ms</source><translation>encoder do delta1, STARTCAM, 25 ms bez STOPCAM</translation></message>
<message><source>encoder to delta1, and STARTCAM</source><translation>encoder do delta1 a STARTCAM</translation></message>
<message><source>encoder: Slave counter</source><translation>encoder: Čítač slavu</translation></message>
<message><source>encoderm to delta2</source><translation>encoderm do delta2</translation></message>
<message><source>encoderm to delta2, STARTCAM, no STOPCAM for 25 ms</source><translation>encoderm do delta2, STARTCAM, 25 ms bez STOPCAM</translation></message>
<message><source>encoderm to delta2, and STARTCAM</source><translation>encoderm do delta2 a STARTCAM</translation></message>
<message><source>encoderm: Master counter</source><translation>encoderm: Čítač masteru</translation></message>
<message><source>errcode: Error</source><translation>errcode: Chyba</translation></message>
<message><source>errvalue: Sector of the error</source><translation>errvalue: Sektor chyby</translation></message>
<message><source>feedfw: Feed-forward</source><translation>feedfw: Dopředná vazba</translation></message>
<message><source>ffwdreg: Feed-forward term</source><translation>ffwdreg: Dopředná složka</translation></message>
<message><source>follerr: Following error</source><translation>follerr: Polohová odchylka</translation></message>
<message><source>frq: Slave frequency</source><translation>frq: Frekvence slavu</translation></message>
<message><source>frqm: Master frequency</source><translation>frqm: Frekvence masteru</translation></message>
<message><source>funInp: Input function</source><translation>funInp: Funkce vstupu</translation></message>
<message><source>funInt: Interrupt function</source><translation>funInt: Funkce přerušení</translation></message>
<message><source>funOut: Output function</source><translation>funOut: Funkce výstupu</translation></message>
<message><source>inpcapt: Input edge</source><translation>inpcapt: Hrana vstupu</translation></message>
<message><source>intcapt: Interrupt edge</source><translation>intcapt: Hrana přerušení</translation></message>
<message><source>integt: Integral time</source><translation>integt: Integrační čas</translation></message>
<message><source>intreg: Integral term</source><translation>intreg: Integrační složka</translation></message>
<message><source>maxfollerr: Following error limit</source><translation>maxfollerr: Mez polohové odchylky</translation></message>
<message><source>maxpos: Highest position</source><translation>maxpos: Nejvyšší poloha</translation></message>
<message><source>maxvel: Speed at 10 V</source><translation>maxvel: Rychlost při 10 V</translation></message>
<message><source>measure: Slave travel</source><translation>measure: Dráha slavu</translation></message>
<message><source>measurem: Master travel</source><translation>measurem: Dráha masteru</translation></message>
<message><source>minpos: Lowest position</source><translation>minpos: Nejnižší poloha</translation></message>
<message><source>ms to 3000 rpm</source><translation>ms na 3000 rpm</translation></message>
<message><source>mtype: Master in use</source><translation>mtype: Používaný master</translation></message>
<message><source>offset: Output offset</source><translation>offset: Offset výstupu</translation></message>
<message><source>pgain: Proportional gain</source><translation>pgain: Proporcionální zesílení</translation></message>
<message><source>posit: Position</source><translation>posit: Poloha</translation></message>
<message><source>positm: Master position</source><translation>positm: Poloha masteru</translation></message>
<message><source>propreg: Proportional term</source><translation>propreg: Proporcionální složka</translation></message>
<message><source>prsdir: Search direction</source><translation>prsdir: Směr hledání</translation></message>
<message><source>prsmode: Slave preset</source><translation>prsmode: Preset slavu</translation></message>
<message><source>prsmodem: Master preset</source><translation>prsmodem: Preset masteru</translation></message>
<message><source>prspos has been loaded.</source><translation>Hodnota prspos byla načtena.</translation></message>
<message><source>prspos: Slave preset position</source><translation>prspos: Poloha presetu slavu</translation></message>
<message><source>prsposm has been loaded.</source><translation>Hodnota prsposm byla načtena.</translation></message>
<message><source>prsposm: Master preset position</source><translation>prsposm: Poloha presetu masteru</translation></message>
<message><source>prsvel: Search speed</source><translation>prsvel: Rychlost hledání</translation></message>
<message><source>pulse: Slave counts</source><translation>pulse: Impulzy slavu</translation></message>
<message><source>pulsem: Master counts</source><translation>pulsem: Impulzy masteru</translation></message>
<message><source>q current Ki</source><translation>Ki proudu q</translation></message>
<message><source>q current Kp</source><translation>Kp proudu q</translation></message>
<message><source>rSpeed minus aSpeed</source><translation>rSpeed minus aSpeed</translation></message>
<message><source>ramptype: Ramp shape</source><translation>ramptype: Tvar rampy</translation></message>
<message><source>rowex: Running sector</source><translation>rowex: Běžící sektor</translation></message>
<message><source>rtype: Short moves</source><translation>rtype: Krátké pohyby</translation></message>
<message><source>setpos: Target</source><translation>setpos: Cíl</translation></message>
<message><source>setvel: Speed</source><translation>setvel: Rychlost</translation></message>
<message><source>sprsvel: Slow search speed</source><translation>sprsvel: Pomalá rychlost hledání</translation></message>
<message><source>st_acc: Accelerating</source><translation>st_acc: Zrychluje</translation></message>
<message><source>st_cal: Calibrating</source><translation>st_cal: Kalibrace</translation></message>
<message><source>st_camex: Cam running</source><translation>st_camex: Vačka běží</translation></message>
<message><source>st_capt: Input captured</source><translation>st_capt: Vstup zachycen</translation></message>
<message><source>st_chvel: Takes a new speed</source><translation>st_chvel: Přijme novou rychlost</translation></message>
<message><source>st_cntlock: Slave counter locked</source><translation>st_cntlock: Čítač slavu zablokován</translation></message>
<message><source>st_cntlockm: Master counter locked</source><translation>st_cntlockm: Čítač masteru zablokován</translation></message>
<message><source>st_cntrev: Slave counter reversed</source><translation>st_cntrev: Čítač slavu obrácen</translation></message>
<message><source>st_cntrevm: Master counter reversed</source><translation>st_cntrevm: Čítač masteru obrácen</translation></message>
<message><source>st_dec: Decelerating</source><translation>st_dec: Zpomaluje</translation></message>
<message><source>st_emrg: Emergency</source><translation>st_emrg: Nouzový stav</translation></message>
<message><source>st_enbl: Input armed</source><translation>st_enbl: Vstup aktivován</translation></message>
<message><source>st_error: Error present</source><translation>st_error: Aktivní chyba</translation></message>
<message><source>st_foller: Following error too large</source><translation>st_foller: Příliš velká polohová odchylka</translation></message>
<message><source>st_init: Initialised</source><translation>st_init: Inicializováno</translation></message>
<message><source>st_int: Interrupt input on</source><translation>st_int: Vstup přerušení sepnut</translation></message>
<message><source>st_intcapt: Interrupt captured</source><translation>st_intcapt: Přerušení zachyceno</translation></message>
<message><source>st_intenbl: Interrupt armed</source><translation>st_intenbl: Přerušení aktivováno</translation></message>
<message><source>st_loopon: Loop closed</source><translation>st_loopon: Smyčka uzavřena</translation></message>
<message><source>st_movdir: Moving backwards</source><translation>st_movdir: Pohyb vzad</translation></message>
<message><source>st_prsok: Slave preset done</source><translation>st_prsok: Preset slavu hotov</translation></message>
<message><source>st_prsokm: Master preset done</source><translation>st_prsokm: Preset masteru hotov</translation></message>
<message><source>st_prson: Slave search running</source><translation>st_prson: Probíhá hledání slavu</translation></message>
<message><source>st_prsonm: Master search running</source><translation>st_prsonm: Probíhá hledání masteru</translation></message>
<message><source>st_regoff: Regulation off</source><translation>st_regoff: Regulace vypnuta</translation></message>
<message><source>st_still: Still</source><translation>st_still: V klidu</translation></message>
<message><source>st_sync</source><translation>st_sync</translation></message>
<message><source>st_sync: In synchronism</source><translation>st_sync: V synchronizaci</translation></message>
<message><source>st_toll</source><translation>st_toll</translation></message>
<message><source>st_toll: At the started target</source><translation>st_toll: V cíli spuštěného pohybu</translation></message>
<message><source>st_tpos</source><translation>st_tpos</translation></message>
<message><source>st_tpos: At setpos</source><translation>st_tpos: Na setpos</translation></message>
<message><source>st_vconst: At constant speed</source><translation>st_vconst: Konstantní rychlost</translation></message>
<message><source>st_warning: Warning present</source><translation>st_warning: Aktivní varování</translation></message>
<message><source>stopt: STOP while accelerating</source><translation>stopt: STOP při zrychlování</translation></message>
<message><source>syncrange: Synchronism range</source><translation>syncrange: Pásmo synchronizace</translation></message>
<message><source>tacc: Acceleration time</source><translation>tacc: Doba zrychlení</translation></message>
<message><source>taccmax: Shortest acceleration time</source><translation>taccmax: Nejkratší doba zrychlení</translation></message>
<message><source>tbf: Slave speed time base</source><translation>tbf: Časová základna rychlosti slavu</translation></message>
<message><source>tbfm: Master speed time base</source><translation>tbfm: Časová základna rychlosti masteru</translation></message>
<message><source>tdec: Deceleration time</source><translation>tdec: Doba zpomalení</translation></message>
<message><source>tdecmax: Shortest deceleration time</source><translation>tdecmax: Nejkratší doba zpomalení</translation></message>
<message><source>toll: Position tolerance</source><translation>toll: Tolerance polohy</translation></message>
<message><source>unitvel: Speed unit</source><translation>unitvel: Jednotka rychlosti</translation></message>
<message><source>vel: Actual speed</source><translation>vel: Skutečná rychlost</translation></message>
<message><source>vout: Output voltage</source><translation>vout: Výstupní napětí</translation></message>
<message><source>wrncode: Warning</source><translation>wrncode: Varování</translation></message>
<message><source>wrnvalue: Sector of the warning</source><translation>wrnvalue: Sektor varování</translation></message>
</context>
</TS>
