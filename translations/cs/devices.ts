<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- A machine translation. No Czech speaker has reviewed it. -->
<TS version="2.1" language="cs" sourcelanguage="en">
<context><name>data</name>
<message><source>Units a minute</source><translation>Jednotky za minutu</translation></message>
<message><source>Units a second</source><translation>Jednotky za sekundu</translation></message>
<message><source>240 ms</source><translation>240 ms</translation></message>
<message><source>480 ms</source><translation>480 ms</translation></message>
<message><source>24 ms</source><translation>24 ms</translation></message>
<message><source>120 ms</source><translation>120 ms</translation></message>
<message><source>Linear</source><translation>Lineární</translation></message>
<message><source>Cycloidal</source><translation>Cykloidní</translation></message>
<message><source>Keep the ramp times</source><translation>Zachovat doby ramp</translation></message>
<message><source>Keep the gradients</source><translation>Zachovat strmosti</translation></message>
<message><source>Finish the ramp first</source><translation>Nejprve dokončit rampu</translation></message>
<message><source>Brake at once</source><translation>Ihned brzdit</translation></message>
<message><source>Master A</source><translation>Master A</translation></message>
<message><source>Master B</source><translation>Master B</translation></message>
<message><source>On leaving the switch</source><translation>Při opuštění spínače</translation></message>
<message><source>At the zero pulse after the switch</source><translation>Na nulovém impulzu za spínačem</translation></message>
<message><source>On reaching the switch, with no search</source><translation>Při najetí na spínač, bez hledání</translation></message>
<message><source>Forwards</source><translation>Vpřed</translation></message>
<message><source>Backwards</source><translation>Vzad</translation></message>
<message><source>Off</source><translation>Vypnuto</translation></message>
<message><source>Falling</source><translation>Sestupná</translation></message>
<message><source>Rising</source><translation>Náběžná</translation></message>
<message><source>STOPCAM</source><translation>STOPCAM</translation></message>
<message><source>STARTCAM</source><translation>STARTCAM</translation></message>
<message><source>encoder to delta1</source><translation>encoder do delta1</translation></message>
<message><source>encoderm to delta2</source><translation>encoderm do delta2</translation></message>
<message><source>Add 1 to delta1</source><translation>Přičíst 1 k delta1</translation></message>
<message><source>Add 1 to delta2</source><translation>Přičíst 1 k delta2</translation></message>
<message><source>delta1 to encoder</source><translation>delta1 do encoder</translation></message>
<message><source>delta2 to encoderm</source><translation>delta2 do encoderm</translation></message>
<message><source>encoder to delta1, and STARTCAM</source><translation>encoder do delta1 a STARTCAM</translation></message>
<message><source>encoderm to delta2, and STARTCAM</source><translation>encoderm do delta2 a STARTCAM</translation></message>
<message><source>encoder to delta1, STARTCAM, no STOPCAM for 25 ms</source><translation>encoder do delta1, STARTCAM, 25 ms bez STOPCAM</translation></message>
<message><source>encoderm to delta2, STARTCAM, no STOPCAM for 25 ms</source><translation>encoderm do delta2, STARTCAM, 25 ms bez STOPCAM</translation></message>
<message><source>Not used</source><translation>Nepoužito</translation></message>
<message><source>On</source><translation>Zapnuto</translation></message>
<message><source>st_toll</source><translation>st_toll</translation></message>
<message><source>st_tpos</source><translation>st_tpos</translation></message>
<message><source>st_sync</source><translation>st_sync</translation></message>
<message><source>codeMex is 1000</source><translation>codeMex je 1000</translation></message>
<message><source>codeMex is 1000, and st_sync</source><translation>codeMex je 1000 a st_sync</translation></message>
<message><source>codeMex is 1001</source><translation>codeMex je 1001</translation></message>
<message><source>codeMex is 1002</source><translation>codeMex je 1002</translation></message>
<message><source>Input</source><translation>Vstup</translation></message>
<message><source>Interrupt</source><translation>Přerušení</translation></message>
<message><source>Home switch</source><translation>Referenční spínač</translation></message>
<message><source>Master home switch</source><translation>Referenční spínač masteru</translation></message>
<message><source>A simulated master</source><translation>Simulovaný master</translation></message>
<message><source>A servo's WritePosition</source><translation>WritePosition serva</translation></message>
<message><source>A servo's Position</source><translation>Position serva</translation></message>
<message><source>A servo's ExtPosition</source><translation>ExtPosition serva</translation></message>
<message><source>A simulated analogue axis</source><translation>Simulovaná analogová osa</translation></message>
<message><source>None</source><translation>Žádné</translation></message>
<message><source>1: Too many sectors without travel</source><translation>1: Příliš mnoho sektorů bez dráhy</translation></message>
<message><source>2: Jump to a start from rest</source><translation>2: Skok na rozjezd z klidu</translation></message>
<message><source>3: Unknown code</source><translation>3: Neznámý kód</translation></message>
<message><source>4: Sector too short</source><translation>4: Příliš krátký sektor</translation></message>
<message><source>5: Write to the running sector</source><translation>5: Zápis do běžícího sektoru</translation></message>
<message><source>6: Jump out of the table</source><translation>6: Skok mimo tabulku</translation></message>
<message><source>7: 160 not at the start</source><translation>7: 160 není na začátku</translation></message>
<message><source>50: Radius too small</source><translation>50: Příliš malý poloměr</translation></message>
<message><source>51: Arc of no length</source><translation>51: Oblouk nulové délky</translation></message>
<message><source>1: Acceleration too high</source><translation>1: Příliš velké zrychlení</translation></message>
<message><source>2: Deceleration too high</source><translation>2: Příliš velké zpomalení</translation></message>
<message><source>3: Output at +10 V</source><translation>3: Výstup na +10 V</translation></message>
<message><source>4: Output at -10 V</source><translation>4: Výstup na -10 V</translation></message>
<message><source>5: Exit speed reversed</source><translation>5: Obrácená výstupní rychlost</translation></message>
<message><source>6: Start from rest while moving</source><translation>6: Rozjezd z klidu za pohybu</translation></message>
<message><source>7: Middle speed reversed</source><translation>7: Obrácená střední rychlost</translation></message>
<message><source>8: Capture delayed</source><translation>8: Zachycení zpožděno</translation></message>
<message><source>9: Start position passed</source><translation>9: Počáteční poloha přejeta</translation></message>
<message><source>10: Not softened</source><translation>10: Nezměkčeno</translation></message>
<message><source>11: Command refused</source><translation>11: Povel odmítnut</translation></message>
<message><source>12: Out of synchronism</source><translation>12: Mimo synchronizaci</translation></message>
<message><source>EMRG was given</source><translation>Byl zadán EMRG</translation></message>
<message><source>An error</source><translation>Chyba</translation></message>
<message><source>Stop, or its commander has ended</source><translation>Stop, nebo skončil ten, kdo je řídil</translation></message>
<message><source>The slave servo was halted</source><translation>Servo slavu bylo zastaveno</translation></message>
<message><source>The master was lost</source><translation>Master byl ztracen</translation></message>
<message><source>The master follows the slave</source><translation>Master sleduje slave</translation></message>
<message><source>The device is not initialised. Enable it, or give INIT.</source><translation>Zařízení není inicializováno. Zapněte je, nebo zadejte INIT.</translation></message>
<message><source>The device is initialised already.</source><translation>Zařízení už je inicializováno.</translation></message>
<message><source>Stop is latched. Release it first.</source><translation>Stop drží. Nejprve jej uvolněte.</translation></message>
<message><source>There is an error. Clear it first.</source><translation>Je hlášena chyba. Nejprve ji smažte.</translation></message>
<message><source>The device is in emergency. Enable it, or give RESUME.</source><translation>Zařízení je v nouzovém stavu. Zapněte je, nebo zadejte RESUME.</translation></message>
<message><source>There is no emergency.</source><translation>Nouzový stav nenastal.</translation></message>
<message><source>The regulation is off.</source><translation>Regulace je vypnuta.</translation></message>
<message><source>The device is calibrating.</source><translation>Zařízení se kalibruje.</translation></message>
<message><source>It needs CALON first.</source><translation>Nejprve je nutný CALON.</translation></message>
<message><source>The cam is running.</source><translation>Vačka běží.</translation></message>
<message><source>No cam is running.</source><translation>Žádná vačka neběží.</translation></message>
<message><source>The slave is searching its preset.</source><translation>Slave hledá svůj preset.</translation></message>
<message><source>The master's preset is awaited.</source><translation>Čeká se na preset masteru.</translation></message>
<message><source>The slave is moving.</source><translation>Slave se pohybuje.</translation></message>
<message><source>The slave is at rest.</source><translation>Slave je v klidu.</translation></message>
<message><source>The input has captured nothing.</source><translation>Vstup nic nezachytil.</translation></message>
<message><source>The interrupt has captured nothing.</source><translation>Přerušení nic nezachytilo.</translation></message>
<message><source>One count of each axis must be 0.000935 to 1 Um, decpt 0 to 3, and maxvel above 0.</source><translation>Jeden impulz každé osy musí být 0.000935 až 1 Um, decpt 0 až 3 a maxvel větší než 0.</translation></message>
<message><source>Its servo is disabled, stopped, tripped or ramping down.</source><translation>Jeho servo je vypnuto, zastaveno, odstaveno nebo zastavuje po rampě.</translation></message>
<message><source>Something else is moving its servo.</source><translation>Jeho servem pohybuje něco jiného.</translation></message>
<message><source>There is no contact with its master.</source><translation>S jeho masterem není spojení.</translation></message>
<message><source>Its master is its own slave, or follows that.</source><translation>Jeho master je jeho vlastní slave, nebo tento slave sleduje.</translation></message>
<message><source>A servo takes no voltage.</source><translation>Servu nelze zadat napětí.</translation></message>
<message><source>STOPCAM is blocked for 25 ms after this input function.</source><translation>Po této funkci vstupu je STOPCAM na 25 ms blokován.</translation></message>
<message><source>The speed must be above 0 and at most maxvel.</source><translation>Rychlost musí být větší než 0 a nejvýše maxvel.</translation></message>
<message><source>That leads outside minpos to maxpos.</source><translation>To vede mimo rozsah minpos až maxpos.</translation></message>
<message><source>The move could no longer stop on its target.</source><translation>Pohyb by už nestihl zastavit v cíli.</translation></message>
<message><source>The move is braking already.</source><translation>Pohyb už brzdí.</translation></message>
<message><source>That sector is running.</source><translation>Tento sektor právě běží.</translation></message>
<message><source>That value, or a cell of the table, is out of range.</source><translation>Tato hodnota nebo některá buňka tabulky je mimo rozsah.</translation></message>
<message><source>decpt: Decimal places</source><translation>decpt: Desetinná místa</translation></message>
<message><source>Scale</source><translation>Měřítko</translation></message>
<message><source>A whole unit has 10 to this power Um. Positions are in Um, and speeds in whole units.</source><translation>Celá jednotka má 10 na tuto mocninu Um. Polohy jsou v Um, rychlosti v celých jednotkách.</translation></message>
<message><source>measure: Slave travel</source><translation>measure: Dráha slavu</translation></message>
<message><source>The travel for which the slave gives "pulse" counts. One count must be 0.000935 to 1 Um.</source><translation>Dráha, na kterou slave dá „pulse“ impulzů. Jeden impulz musí být 0.000935 až 1 Um.</translation></message>
<message><source>pulse: Slave counts</source><translation>pulse: Impulzy slavu</translation></message>
<message><source>The counts, four to an encoder line, in the travel "measure".</source><translation>Počet impulzů, čtyři na rysku enkodéru, na dráze „measure“.</translation></message>
<message><source>measurem: Master travel</source><translation>measurem: Dráha masteru</translation></message>
<message><source>The travel for which the master gives "pulsem" counts. One count must be 0.000935 to 1 Um.</source><translation>Dráha, na kterou master dá „pulsem“ impulzů. Jeden impulz musí být 0.000935 až 1 Um.</translation></message>
<message><source>pulsem: Master counts</source><translation>pulsem: Impulzy masteru</translation></message>
<message><source>The counts, four to an encoder line, in the travel "measurem".</source><translation>Počet impulzů, čtyři na rysku enkodéru, na dráze „measurem“.</translation></message>
<message><source>unitvel: Speed unit</source><translation>unitvel: Jednotka rychlosti</translation></message>
<message><source>Of maxvel, setvel, prsvel, sprsvel and vel.</source><translation>Pro maxvel, setvel, prsvel, sprsvel a vel.</translation></message>
<message><source>maxvel: Speed at 10 V</source><translation>maxvel: Rychlost při 10 V</translation></message>
<message><source>In the speed unit. All ramp times count from rest to this speed.</source><translation>V jednotce rychlosti. Všechny doby ramp se počítají z klidu na tuto rychlost.</translation></message>
<message><source>tbf: Slave speed time base</source><translation>tbf: Časová základna rychlosti slavu</translation></message>
<message><source>How long vel and frq are averaged.</source><translation>Jak dlouho se průměrují vel a frq.</translation></message>
<message><source>tbfm: Master speed time base</source><translation>tbfm: Časová základna rychlosti masteru</translation></message>
<message><source>How long frqm is averaged.</source><translation>Jak dlouho se průměruje frqm.</translation></message>
<message><source>setpos: Target</source><translation>setpos: Cíl</translation></message>
<message><source>Positioner</source><translation>Polohování</translation></message>
<message><source>Where START goes. It must lie from minpos to maxpos.</source><translation>Kam jede START. Musí ležet od minpos do maxpos.</translation></message>
<message><source>setvel: Speed</source><translation>setvel: Rychlost</translation></message>
<message><source>Of START, MANFW and MANBW, in the speed unit. A move takes a new one unless it is braking.</source><translation>Pro START, MANFW a MANBW, v jednotce rychlosti. Pohyb převezme novou, pokud nebrzdí.</translation></message>
<message><source>tacc: Acceleration time</source><translation>tacc: Doba zrychlení</translation></message>
<message><source>From rest to maxvel. 0 is a step.</source><translation>Z klidu na maxvel. 0 je skok.</translation></message>
<message><source>tdec: Deceleration time</source><translation>tdec: Doba zpomalení</translation></message>
<message><source>From maxvel to rest, also for STOP and STOPCAM. 0 is a step.</source><translation>Z maxvel do klidu, také pro STOP a STOPCAM. 0 je skok.</translation></message>
<message><source>ramptype: Ramp shape</source><translation>ramptype: Tvar rampy</translation></message>
<message><source>Of moves. In a cam, the code of each sector gives the shape.</source><translation>Pro pohyby. Ve vačce určuje tvar kód každého sektoru.</translation></message>
<message><source>rtype: Short moves</source><translation>rtype: Krátké pohyby</translation></message>
<message><source>What a cycloidal move keeps if it is too short to reach its speed.</source><translation>Co cykloidní pohyb zachová, je-li příliš krátký na dosažení své rychlosti.</translation></message>
<message><source>stopt: STOP while accelerating</source><translation>stopt: STOP při zrychlování</translation></message>
<message><source>With cycloidal ramps.</source><translation>S cykloidními rampami.</translation></message>
<message><source>minpos: Lowest position</source><translation>minpos: Nejnižší poloha</translation></message>
<message><source>For moves and jogs. A cam ignores it.</source><translation>Pro pohyby a ruční posuv. Vačka ji ignoruje.</translation></message>
<message><source>maxpos: Highest position</source><translation>maxpos: Nejvyšší poloha</translation></message>
<message><source>toll: Position tolerance</source><translation>toll: Tolerance polohy</translation></message>
<message><source>Either side of the target, for st_toll and st_tpos.</source><translation>Na obě strany od cíle, pro st_toll a st_tpos.</translation></message>
<message><source>pgain: Proportional gain</source><translation>pgain: Proporcionální zesílení</translation></message>
<message><source>Regulator</source><translation>Regulátor</translation></message>
<message><source>At 1000, the travel of one sample at maxvel gives 10 V. A servo slave uses its drive's regulator instead.</source><translation>Při 1000 dá dráha jednoho vzorku při maxvel 10 V. Je-li slavem servo, použije se místo toho regulátor jeho pohonu.</translation></message>
<message><source>feedfw: Feed-forward</source><translation>feedfw: Dopředná vazba</translation></message>
<message><source>At 1000, a set-point that moves at maxvel gives 10 V.</source><translation>Při 1000 dá žádaná hodnota pohybující se rychlostí maxvel 10 V.</translation></message>
<message><source>integt: Integral time</source><translation>integt: Integrační čas</translation></message>
<message><source>0 switches the integral action off.</source><translation>0 vypíná integrační složku.</translation></message>
<message><source>derivt: Derivative time</source><translation>derivt: Derivační čas</translation></message>
<message><source>0 switches the derivative action off.</source><translation>0 vypíná derivační složku.</translation></message>
<message><source>offset: Output offset</source><translation>offset: Offset výstupu</translation></message>
<message><source>Added to the output against drift. A bit is 0.305 mV.</source><translation>Přičítá se k výstupu proti driftu. Jeden bit je 0.305 mV.</translation></message>
<message><source>maxfollerr: Following error limit</source><translation>maxfollerr: Mez polohové odchylky</translation></message>
<message><source>Beyond it st_foller is 1. Nothing stops.</source><translation>Nad ní je st_foller 1. Nic se nezastaví.</translation></message>
<message><source>vout: Output voltage</source><translation>vout: Výstupní napětí</translation></message>
<message><source>It can be written after CALON.</source><translation>Lze zapsat po CALON.</translation></message>
<message><source>ffwdreg: Feed-forward term</source><translation>ffwdreg: Dopředná složka</translation></message>
<message><source>Its share of the output, of which 32767 bits are 10 V.</source><translation>Její podíl na výstupu, kde 32767 bitů je 10 V.</translation></message>
<message><source>propreg: Proportional term</source><translation>propreg: Proporcionální složka</translation></message>
<message><source>intreg: Integral term</source><translation>intreg: Integrační složka</translation></message>
<message><source>derreg: Derivative term</source><translation>derreg: Derivační složka</translation></message>
<message><source>mtype: Master in use</source><translation>mtype: Používaný master</translation></message>
<message><source>Cam</source><translation>Vačka</translation></message>
<message><source>It can be changed while the cam runs.</source><translation>Lze změnit za běhu vačky.</translation></message>
<message><source>syncrange: Synchronism range</source><translation>syncrange: Pásmo synchronizace</translation></message>
<message><source>A larger following error in a cam gives warning 12.</source><translation>Větší polohová odchylka ve vačce vyvolá varování 12.</translation></message>
<message><source>taccmax: Shortest acceleration time</source><translation>taccmax: Nejkratší doba zrychlení</translation></message>
<message><source>From rest to maxvel. A steeper sector gives warning 1. 0 turns the test off.</source><translation>Z klidu na maxvel. Strmější sektor vyvolá varování 1. 0 kontrolu vypíná.</translation></message>
<message><source>tdecmax: Shortest deceleration time</source><translation>tdecmax: Nejkratší doba zpomalení</translation></message>
<message><source>From maxvel to rest. A steeper sector gives warning 2. 0 turns the test off.</source><translation>Z maxvel do klidu. Strmější sektor vyvolá varování 2. 0 kontrolu vypíná.</translation></message>
<message><source>rowex: Running sector</source><translation>rowex: Běžící sektor</translation></message>
<message><source>From 1.</source><translation>Od 1.</translation></message>
<message><source>codeMex: Running user code</source><translation>codeMex: Běžící uživatelský kód</translation></message>
<message><source>The codeM of the running sector, and 0 outside a cam.</source><translation>codeM běžícího sektoru, mimo vačku 0.</translation></message>
<message><source>Ratio</source><translation>Poměr</translation></message>
<message><source>Slave travel over master travel, at this point of the cam.</source><translation>Poměr dráhy slavu k dráze masteru v tomto bodě vačky.</translation></message>
<message><source>Master travel since the start</source><translation>Dráha masteru od startu</translation></message>
<message><source>Count updates and loops take nothing off it.</source><translation>Aktualizace čítačů ani smyčky z ní nic neodečítají.</translation></message>
<message><source>Slave travel since the start</source><translation>Dráha slavu od startu</translation></message>
<message><source>Of the set-point. Count updates and loops take nothing off it.</source><translation>Podle žádané hodnoty. Aktualizace čítačů ani smyčky z ní nic neodečítají.</translation></message>
<message><source>Master travel in this lap</source><translation>Dráha masteru v tomto oběhu</translation></message>
<message><source>Since STARTCAM or the last jump back.</source><translation>Od STARTCAM nebo posledního skoku zpět.</translation></message>
<message><source>Slave travel in this lap</source><translation>Dráha slavu v tomto oběhu</translation></message>
<message><source>Of the set-point, since STARTCAM or the last jump back.</source><translation>Podle žádané hodnoty, od STARTCAM nebo posledního skoku zpět.</translation></message>
<message><source>Laps</source><translation>Oběhy</translation></message>
<message><source>How often a 138, or a 137 that leads back, has been taken.</source><translation>Kolikrát se provedl kód 138, nebo 137 vedoucí zpět.</translation></message>
<message><source>posit: Position</source><translation>posit: Poloha</translation></message>
<message><source>Position and speed</source><translation>Poloha a rychlost</translation></message>
<message><source>Of the slave. Writing it moves nothing.</source><translation>Poloha slavu. Zápis ničím nepohne.</translation></message>
<message><source>encoder: Slave counter</source><translation>encoder: Čítač slavu</translation></message>
<message><source>Writing it moves nothing.</source><translation>Zápis ničím nepohne.</translation></message>
<message><source>vel: Actual speed</source><translation>vel: Skutečná rychlost</translation></message>
<message><source>Of the slave, in the speed unit.</source><translation>Rychlost slavu, v jednotce rychlosti.</translation></message>
<message><source>frq: Slave frequency</source><translation>frq: Frekvence slavu</translation></message>
<message><source>Of one encoder phase, which is a quarter of the counts.</source><translation>Jedné fáze enkodéru, tedy čtvrtina impulzů.</translation></message>
<message><source>follerr: Following error</source><translation>follerr: Polohová odchylka</translation></message>
<message><source>Without its sign.</source><translation>Bez znaménka.</translation></message>
<message><source>positm: Master position</source><translation>positm: Poloha masteru</translation></message>
<message><source>encoderm: Master counter</source><translation>encoderm: Čítač masteru</translation></message>
<message><source>frqm: Master frequency</source><translation>frqm: Frekvence masteru</translation></message>
<message><source>Set-point</source><translation>Žádaná hodnota</translation></message>
<message><source>Counted like posit, with its fraction.</source><translation>Počítá se jako posit, včetně zlomkové části.</translation></message>
<message><source>Set-point speed</source><translation>Rychlost žádané hodnoty</translation></message>
<message><source>Over the last sample.</source><translation>Za poslední vzorek.</translation></message>
<message><source>Signed following error</source><translation>Polohová odchylka se znaménkem</translation></message>
<message><source>The set-point less the position.</source><translation>Žádaná hodnota minus poloha.</translation></message>
<message><source>Master speed</source><translation>Rychlost masteru</translation></message>
<message><source>prsmode: Slave preset</source><translation>prsmode: Preset slavu</translation></message>
<message><source>Presets</source><translation>Presety</translation></message>
<message><source>When the slave counter is loaded with prspos.</source><translation>Kdy se do čítače slavu načte prspos.</translation></message>
<message><source>prsdir: Search direction</source><translation>prsdir: Směr hledání</translation></message>
<message><source>Towards the home switch.</source><translation>K referenčnímu spínači.</translation></message>
<message><source>prsvel: Search speed</source><translation>prsvel: Rychlost hledání</translation></message>
<message><source>Towards the home switch, in the speed unit.</source><translation>K referenčnímu spínači, v jednotce rychlosti.</translation></message>
<message><source>sprsvel: Slow search speed</source><translation>sprsvel: Pomalá rychlost hledání</translation></message>
<message><source>Back off the home switch, in the speed unit.</source><translation>Zpět z referenčního spínače, v jednotce rychlosti.</translation></message>
<message><source>prspos: Slave preset position</source><translation>prspos: Poloha presetu slavu</translation></message>
<message><source>What posit becomes.</source><translation>Hodnota, kterou získá posit.</translation></message>
<message><source>prsmodem: Master preset</source><translation>prsmodem: Preset masteru</translation></message>
<message><source>When the master counter is loaded with prsposm.</source><translation>Kdy se do čítače masteru načte prsposm.</translation></message>
<message><source>prsposm: Master preset position</source><translation>prsposm: Poloha presetu masteru</translation></message>
<message><source>What positm becomes.</source><translation>Hodnota, kterou získá positm.</translation></message>
<message><source>funInp: Input function</source><translation>funInp: Funkce vstupu</translation></message>
<message><source>Inputs and output</source><translation>Vstupy a výstup</translation></message>
<message><source>It acts once after each ENBL.</source><translation>Provede se jednou po každém ENBL.</translation></message>
<message><source>inpcapt: Input edge</source><translation>inpcapt: Hrana vstupu</translation></message>
<message><source>On which funInp acts.</source><translation>Na kterou reaguje funInp.</translation></message>
<message><source>funInt: Interrupt function</source><translation>funInt: Funkce přerušení</translation></message>
<message><source>It acts once after each INTENBL.</source><translation>Provede se jednou po každém INTENBL.</translation></message>
<message><source>intcapt: Interrupt edge</source><translation>intcapt: Hrana přerušení</translation></message>
<message><source>On which funInt acts.</source><translation>Na kterou reaguje funInt.</translation></message>
<message><source>funOut: Output function</source><translation>funOut: Funkce výstupu</translation></message>
<message><source>What the output shows.</source><translation>Co výstup signalizuje.</translation></message>
<message><source>delta1: Delta 1</source><translation>delta1: Delta 1</translation></message>
<message><source>For the input functions, in counts, and for DELCNT, in Um.</source><translation>Pro funkce vstupů v impulzech, pro DELCNT v Um.</translation></message>
<message><source>delta2: Delta 2</source><translation>delta2: Delta 2</translation></message>
<message><source>For the input functions, in counts, and for DELCNTM, in Um.</source><translation>Pro funkce vstupů v impulzech, pro DELCNTM v Um.</translation></message>
<message><source>Inputs set by hand</source><translation>Ručně nastavené vstupy</translation></message>
<message><source>These are on whatever is wired.</source><translation>Tyto jsou sepnuty bez ohledu na zapojení.</translation></message>
<message><source>Inputs</source><translation>Vstupy</translation></message>
<message><source>As the device sees them.</source><translation>Jak je vidí zařízení.</translation></message>
<message><source>Output</source><translation>Výstup</translation></message>
<message><source>By funOut.</source><translation>Podle funOut.</translation></message>
<message><source>Analogue output</source><translation>Analogový výstup</translation></message>
<message><source>32767 bits are 10 V.</source><translation>32767 bitů je 10 V.</translation></message>
<message><source>Slave servo</source><translation>Servo slavu</translation></message>
<message><source>Wiring</source><translation>Zapojení</translation></message>
<message><source>The number of the servo that the device moves, or -1 for its simulated analogue axis.</source><translation>Číslo serva, kterým zařízení pohybuje, nebo -1 pro jeho simulovanou analogovou osu.</translation></message>
<message><source>Slave counts per turn</source><translation>Impulzy slavu na otáčku</translation></message>
<message><source>Of the servo's motor. 0 makes a count of each increment.</source><translation>Motoru serva. Při 0 je impulzem každý inkrement.</translation></message>
<message><source>Sample time</source><translation>Perioda vzorkování</translation></message>
<message><source>With the analogue axis, rounded to whole cycles. A servo is sampled in every cycle.</source><translation>U analogové osy, zaokrouhleno na celé cykly. Servo se vzorkuje v každém cyklu.</translation></message>
<message><source>What this master counts.</source><translation>Co tento master čítá.</translation></message>
<message><source>Master A number</source><translation>Číslo masteru A</translation></message>
<message><source>Of the servo, or of the CAMMING4 device whose simulation it is.</source><translation>Číslo serva, nebo zařízení CAMMING4, o jehož simulaci jde.</translation></message>
<message><source>Master A counts per turn</source><translation>Impulzy masteru A na otáčku</translation></message>
<message><source>Master B number</source><translation>Číslo masteru B</translation></message>
<message><source>Master B counts per turn</source><translation>Impulzy masteru B na otáčku</translation></message>
<message><source>Input wired to</source><translation>Vstup zapojen na</translation></message>
<message><source>The slave servo's digital input, from 1. 0 is none.</source><translation>Digitální vstup serva slavu, od 1. 0 je žádný.</translation></message>
<message><source>Interrupt input wired to</source><translation>Vstup přerušení zapojen na</translation></message>
<message><source>Home switch wired to</source><translation>Referenční spínač zapojen na</translation></message>
<message><source>Master home switch wired to</source><translation>Referenční spínač masteru zapojen na</translation></message>
<message><source>The master servo's digital input, from 1. 0 is none.</source><translation>Digitální vstup serva masteru, od 1. 0 je žádný.</translation></message>
<message><source>Output wired to</source><translation>Výstup zapojen na</translation></message>
<message><source>The slave servo's digital output, from 1. 0 is none.</source><translation>Digitální výstup serva slavu, od 1. 0 je žádný.</translation></message>
<message><source>Wanted speed</source><translation>Požadovaná rychlost</translation></message>
<message><source>Simulated master</source><translation>Simulovaný master</translation></message>
<message><source>Negative runs backwards. Stop sets it to 0.</source><translation>Záporná znamená chod vzad. Stop ji nastaví na 0.</translation></message>
<message><source>Ramp</source><translation>Rampa</translation></message>
<message><source>0 is a step.</source><translation>0 je skok.</translation></message>
<message><source>Present speed</source><translation>Současná rychlost</translation></message>
<message><source>On its ramp.</source><translation>Na své rampě.</translation></message>
<message><source>True speed at 10 V</source><translation>Pravá rychlost při 10 V</translation></message>
<message><source>Analogue axis</source><translation>Analogová osa</translation></message>
<message><source>0 is just what maxvel says. Negative is a drive that is wired the wrong way round.</source><translation>0 znamená přesně podle maxvel. Záporná hodnota je obráceně zapojený pohon.</translation></message>
<message><source>Lag</source><translation>Zpoždění</translation></message>
<message><source>The time constant with which the speed follows the voltage.</source><translation>Časová konstanta, se kterou rychlost sleduje napětí.</translation></message>
<message><source>Drift</source><translation>Drift</translation></message>
<message><source>What the drive adds to its input.</source><translation>Co pohon přičítá ke svému vstupu.</translation></message>
<message><source>Home switch from</source><translation>Referenční spínač od</translation></message>
<message><source>Counted like the true position.</source><translation>Počítá se jako pravá poloha.</translation></message>
<message><source>Home switch to</source><translation>Referenční spínač do</translation></message>
<message><source>True position</source><translation>Pravá poloha</translation></message>
<message><source>No preset changes it. A zero pulse comes at each multiple of "pulse".</source><translation>Žádný preset ji nemění. Nulový impulz přichází při každém násobku „pulse“.</translation></message>
<message><source>errcode: Error</source><translation>errcode: Chyba</translation></message>
<message><source>Errors and warnings</source><translation>Chyby a varování</translation></message>
<message><source>The first since RSERR.</source><translation>První od RSERR.</translation></message>
<message><source>errvalue: Sector of the error</source><translation>errvalue: Sektor chyby</translation></message>
<message><source>wrncode: Warning</source><translation>wrncode: Varování</translation></message>
<message><source>The highest in rank since RSWRN.</source><translation>Nejzávažnější od RSWRN.</translation></message>
<message><source>wrnvalue: Sector of the warning</source><translation>wrnvalue: Sektor varování</translation></message>
<message><source>Cause of the emergency</source><translation>Příčina nouzového stavu</translation></message>
<message><source>Why st_emrg is 1.</source><translation>Proč je st_emrg 1.</translation></message>
<message><source>Last refusal</source><translation>Poslední odmítnutí</translation></message>
<message><source>Why a command or a write was last dropped.</source><translation>Proč byl naposledy zahozen povel nebo zápis.</translation></message>
<message><source>st_init: Initialised</source><translation>st_init: Inicializováno</translation></message>
<message><source>States</source><translation>Stavy</translation></message>
<message><source>After INIT.</source><translation>Po INIT.</translation></message>
<message><source>st_emrg: Emergency</source><translation>st_emrg: Nouzový stav</translation></message>
<message><source>From EMRG, an error or a halt, until RESUME.</source><translation>Od EMRG, chyby nebo zastavení až do RESUME.</translation></message>
<message><source>st_error: Error present</source><translation>st_error: Aktivní chyba</translation></message>
<message><source>See errcode.</source><translation>Viz errcode.</translation></message>
<message><source>st_warning: Warning present</source><translation>st_warning: Aktivní varování</translation></message>
<message><source>See wrncode.</source><translation>Viz wrncode.</translation></message>
<message><source>st_still: Still</source><translation>st_still: V klidu</translation></message>
<message><source>The positioner is at rest. It is 1 during a cam too.</source><translation>Polohování je v klidu. Je 1 i během vačky.</translation></message>
<message><source>st_camex: Cam running</source><translation>st_camex: Vačka běží</translation></message>
<message><source>Also while a 160 waits for the master.</source><translation>I když 160 čeká na master.</translation></message>
<message><source>st_sync: In synchronism</source><translation>st_sync: V synchronizaci</translation></message>
<message><source>The cam is running, and the following error is within syncrange.</source><translation>Vačka běží a polohová odchylka je v mezích syncrange.</translation></message>
<message><source>st_acc: Accelerating</source><translation>st_acc: Zrychluje</translation></message>
<message><source>Outside a cam.</source><translation>Mimo vačku.</translation></message>
<message><source>st_vconst: At constant speed</source><translation>st_vconst: Konstantní rychlost</translation></message>
<message><source>st_dec: Decelerating</source><translation>st_dec: Zpomaluje</translation></message>
<message><source>st_movdir: Moving backwards</source><translation>st_movdir: Pohyb vzad</translation></message>
<message><source>The direction of the last move outside a cam.</source><translation>Směr posledního pohybu mimo vačku.</translation></message>
<message><source>st_chvel: Takes a new speed</source><translation>st_chvel: Přijme novou rychlost</translation></message>
<message><source>A move is under way, and not yet braking.</source><translation>Pohyb probíhá a ještě nebrzdí.</translation></message>
<message><source>st_toll: At the started target</source><translation>st_toll: V cíli spuštěného pohybu</translation></message>
<message><source>Within toll of where the last START went.</source><translation>V mezích toll od cíle posledního START.</translation></message>
<message><source>st_tpos: At setpos</source><translation>st_tpos: Na setpos</translation></message>
<message><source>Within toll of it, with or without a START.</source><translation>V mezích toll od ní, se START i bez něj.</translation></message>
<message><source>st_foller: Following error too large</source><translation>st_foller: Příliš velká polohová odchylka</translation></message>
<message><source>Beyond maxfollerr, and for 500 ms after.</source><translation>Nad maxfollerr a ještě 500 ms poté.</translation></message>
<message><source>st_loopon: Loop closed</source><translation>st_loopon: Smyčka uzavřena</translation></message>
<message><source>After LOOPON or RESUME.</source><translation>Po LOOPON nebo RESUME.</translation></message>
<message><source>st_cal: Calibrating</source><translation>st_cal: Kalibrace</translation></message>
<message><source>The output is vout.</source><translation>Na výstupu je vout.</translation></message>
<message><source>st_regoff: Regulation off</source><translation>st_regoff: Regulace vypnuta</translation></message>
<message><source>The output is 0 V.</source><translation>Na výstupu je 0 V.</translation></message>
<message><source>st_prson: Slave search running</source><translation>st_prson: Probíhá hledání slavu</translation></message>
<message><source>After PRESET.</source><translation>Po PRESET.</translation></message>
<message><source>st_prsok: Slave preset done</source><translation>st_prsok: Preset slavu hotov</translation></message>
<message><source>prspos has been loaded.</source><translation>Hodnota prspos byla načtena.</translation></message>
<message><source>st_prsonm: Master search running</source><translation>st_prsonm: Probíhá hledání masteru</translation></message>
<message><source>After PRESETM.</source><translation>Po PRESETM.</translation></message>
<message><source>st_prsokm: Master preset done</source><translation>st_prsokm: Preset masteru hotov</translation></message>
<message><source>prsposm has been loaded.</source><translation>Hodnota prsposm byla načtena.</translation></message>
<message><source>st_cntlock: Slave counter locked</source><translation>st_cntlock: Čítač slavu zablokován</translation></message>
<message><source>It ignores the encoder. The CNT commands set it, and it is kept like a setting.</source><translation>Ignoruje enkodér. Nastavují jej povely CNT a uchovává se jako nastavení.</translation></message>
<message><source>st_cntrev: Slave counter reversed</source><translation>st_cntrev: Čítač slavu obrácen</translation></message>
<message><source>It counts the other way. The CNT commands set it, and it is kept like a setting.</source><translation>Čítá opačně. Nastavují jej povely CNT a uchovává se jako nastavení.</translation></message>
<message><source>st_cntlockm: Master counter locked</source><translation>st_cntlockm: Čítač masteru zablokován</translation></message>
<message><source>st_cntrevm: Master counter reversed</source><translation>st_cntrevm: Čítač masteru obrácen</translation></message>
<message><source>st_enbl: Input armed</source><translation>st_enbl: Vstup aktivován</translation></message>
<message><source>From ENBL to the capture.</source><translation>Od ENBL do zachycení.</translation></message>
<message><source>st_capt: Input captured</source><translation>st_capt: Vstup zachycen</translation></message>
<message><source>Until RSCAPT.</source><translation>Do RSCAPT.</translation></message>
<message><source>st_intenbl: Interrupt armed</source><translation>st_intenbl: Přerušení aktivováno</translation></message>
<message><source>From INTENBL to the capture.</source><translation>Od INTENBL do zachycení.</translation></message>
<message><source>st_intcapt: Interrupt captured</source><translation>st_intcapt: Přerušení zachyceno</translation></message>
<message><source>Until RSINTCAPT.</source><translation>Do RSINTCAPT.</translation></message>
<message><source>st_int: Interrupt input on</source><translation>st_int: Vstup přerušení sepnut</translation></message>
<message><source>Its present level.</source><translation>Jeho současná úroveň.</translation></message>
<message><source>INIT: Initialise</source><translation>INIT: Inicializovat</translation></message>
<message><source>Commands</source><translation>Povely</translation></message>
<message><source>Every other command needs it first.</source><translation>Musí předcházet každému jinému povelu.</translation></message>
<message><source>EMRG: Emergency</source><translation>EMRG: Nouzový stav</translation></message>
<message><source>Ends all motion: 0 V at once on the analogue axis, and the stop ramp on a servo.</source><translation>Ukončí veškerý pohyb: na analogové ose ihned 0 V, na servu rampa zastavení.</translation></message>
<message><source>RESUME: Leave the emergency</source><translation>RESUME: Opustit nouzový stav</translation></message>
<message><source>Closes the loop where the axis stands, and starts nothing.</source><translation>Uzavře smyčku tam, kde osa stojí, a nic nespustí.</translation></message>
<message><source>START: Start a move</source><translation>START: Spustit pohyb</translation></message>
<message><source>To setpos at setvel.</source><translation>Na setpos rychlostí setvel.</translation></message>
<message><source>STOP: Stop the move</source><translation>STOP: Zastavit pohyb</translation></message>
<message><source>On tdec.</source><translation>Podle tdec.</translation></message>
<message><source>MANFW: Jog forwards</source><translation>MANFW: Ruční posuv vpřed</translation></message>
<message><source>At setvel, until STOP or maxpos.</source><translation>Rychlostí setvel, do STOP nebo maxpos.</translation></message>
<message><source>MANBW: Jog backwards</source><translation>MANBW: Ruční posuv vzad</translation></message>
<message><source>At setvel, until STOP or minpos.</source><translation>Rychlostí setvel, do STOP nebo minpos.</translation></message>
<message><source>STARTCAM: Start the cam</source><translation>STARTCAM: Spustit vačku</translation></message>
<message><source>From sector 1, where both axes stand. A table with errors never starts a servo.</source><translation>Od sektoru 1, tam, kde obě osy stojí. Tabulka s chybami servo nikdy nerozjede.</translation></message>
<message><source>STOPCAM: Stop the cam</source><translation>STOPCAM: Zastavit vačku</translation></message>
<message><source>The slave leaves the master and brakes on tdec.</source><translation>Slave opustí master a zabrzdí podle tdec.</translation></message>
<message><source>PRESET: Search the slave's preset</source><translation>PRESET: Hledat preset slavu</translation></message>
<message><source>During a search it reverses the direction.</source><translation>Během hledání obrátí směr.</translation></message>
<message><source>RSPRSOK: Forget the slave's preset</source><translation>RSPRSOK: Zapomenout preset slavu</translation></message>
<message><source>Clears st_prsok.</source><translation>Nuluje st_prsok.</translation></message>
<message><source>PRESETM: Await the master's preset</source><translation>PRESETM: Čekat na preset masteru</translation></message>
<message><source>By prsmodem.</source><translation>Podle prsmodem.</translation></message>
<message><source>RSPRSM: Forget the master's preset</source><translation>RSPRSM: Zapomenout preset masteru</translation></message>
<message><source>Clears st_prsokm, and ends the wait for it.</source><translation>Nuluje st_prsokm a ukončí čekání na něj.</translation></message>
<message><source>RSERR: Clear the error</source><translation>RSERR: Smazat chybu</translation></message>
<message><source>RESUME is due after it.</source><translation>Po něm musí následovat RESUME.</translation></message>
<message><source>RSWRN: Clear the warning</source><translation>RSWRN: Smazat varování</translation></message>
<message><source>Also its code and sector.</source><translation>Také jeho kód a sektor.</translation></message>
<message><source>LOOPON: Close the loop</source><translation>LOOPON: Uzavřít smyčku</translation></message>
<message><source>The following error starts from 0.</source><translation>Polohová odchylka začíná od 0.</translation></message>
<message><source>LOOPOFF: Open the loop</source><translation>LOOPOFF: Rozpojit smyčku</translation></message>
<message><source>Feed-forward and offset remain.</source><translation>Dopředná vazba a offset zůstávají.</translation></message>
<message><source>CALON: Begin calibrating</source><translation>CALON: Zahájit kalibraci</translation></message>
<message><source>The analogue axis gets vout, from 0 V. Any motion ends.</source><translation>Analogová osa dostane vout, počínaje 0 V. Každý pohyb skončí.</translation></message>
<message><source>CALOFF: End calibrating</source><translation>CALOFF: Ukončit kalibraci</translation></message>
<message><source>The regulator takes over where the axis stands.</source><translation>Regulátor převezme osu tam, kde stojí.</translation></message>
<message><source>REGON: Switch the regulation on</source><translation>REGON: Zapnout regulaci</translation></message>
<message><source>Where the axis stands.</source><translation>Tam, kde osa stojí.</translation></message>
<message><source>REGOFF: Switch the regulation off</source><translation>REGOFF: Vypnout regulaci</translation></message>
<message><source>The output is 0 V, and no motion starts.</source><translation>Na výstupu je 0 V a žádný pohyb se nespustí.</translation></message>
<message><source>CNTLOCK: Lock the slave counter</source><translation>CNTLOCK: Zablokovat čítač slavu</translation></message>
<message><source>It then misses all travel.</source><translation>Pak nezaznamená žádnou dráhu.</translation></message>
<message><source>CNTUNLOCK: Unlock the slave counter</source><translation>CNTUNLOCK: Odblokovat čítač slavu</translation></message>
<message><source>It goes on from its value.</source><translation>Pokračuje od své hodnoty.</translation></message>
<message><source>CNTREV: Reverse the slave counter</source><translation>CNTREV: Obrátit čítač slavu</translation></message>
<message><source>With a servo, the set-point is reversed too.</source><translation>U serva se obrátí i žádaná hodnota.</translation></message>
<message><source>CNTDIR: Slave counter direct</source><translation>CNTDIR: Přímý směr čítače slavu</translation></message>
<message><source>Undoes CNTREV.</source><translation>Ruší CNTREV.</translation></message>
<message><source>CNTLOCKM: Lock the master counter</source><translation>CNTLOCKM: Zablokovat čítač masteru</translation></message>
<message><source>CNTUNLOCKM: Unlock the master counter</source><translation>CNTUNLOCKM: Odblokovat čítač masteru</translation></message>
<message><source>CNTREVM: Reverse the master counter</source><translation>CNTREVM: Obrátit čítač masteru</translation></message>
<message><source>It counts the other way.</source><translation>Čítá opačně.</translation></message>
<message><source>CNTDIRM: Master counter direct</source><translation>CNTDIRM: Přímý směr čítače masteru</translation></message>
<message><source>Undoes CNTREVM.</source><translation>Ruší CNTREVM.</translation></message>
<message><source>DELCNT: Add delta1 to the position</source><translation>DELCNT: Přičíst delta1 k poloze</translation></message>
<message><source>It moves nothing.</source><translation>Ničím nepohne.</translation></message>
<message><source>DELCNTM: Add delta2 to the master position</source><translation>DELCNTM: Přičíst delta2 k poloze masteru</translation></message>
<message><source>ENBL: Arm the input</source><translation>ENBL: Aktivovat vstup</translation></message>
<message><source>For one edge.</source><translation>Pro jednu hranu.</translation></message>
<message><source>DSBL: Disarm the input</source><translation>DSBL: Deaktivovat vstup</translation></message>
<message><source>Clears st_enbl.</source><translation>Nuluje st_enbl.</translation></message>
<message><source>RSCAPT: Forget the input's capture</source><translation>RSCAPT: Zapomenout zachycení vstupu</translation></message>
<message><source>Clears st_capt.</source><translation>Nuluje st_capt.</translation></message>
<message><source>INTENBL: Arm the interrupt</source><translation>INTENBL: Aktivovat přerušení</translation></message>
<message><source>INTDSBL: Disarm the interrupt</source><translation>INTDSBL: Deaktivovat přerušení</translation></message>
<message><source>Clears st_intenbl.</source><translation>Nuluje st_intenbl.</translation></message>
<message><source>RSINTCAPT: Forget the interrupt's capture</source><translation>RSINTCAPT: Zapomenout zachycení přerušení</translation></message>
<message><source>Clears st_intcapt.</source><translation>Nuluje st_intcapt.</translation></message>
<message><source>SHUTDOWN: Shut down</source><translation>SHUTDOWN: Ukončit provoz</translation></message>
<message><source>ServoDesk's own. As after switching off and on: the settings stay, and INIT is due.</source><translation>Vlastní povel ServoDesku. Jako po vypnutí a zapnutí: nastavení zůstanou a je nutný INIT.</translation></message>
<message><source>codeG: Code</source><translation>codeG: Kód</translation></message>
<message><source>Sector {n}</source><translation>Sektor {n}</translation></message>
<message><source>What the sector does. 0 leaves it blank.</source><translation>Co sektor dělá. 0 jej nechá prázdný.</translation></message>
<message><source>codeQm: Master value</source><translation>codeQm: Hodnota masteru</translation></message>
<message><source>Mostly the master's travel in Um. The Cams workspace names each value by the code.</source><translation>Většinou dráha masteru v Um. Prostor Vačky pojmenuje každou hodnotu podle kódu.</translation></message>
<message><source>codeQs: Slave value</source><translation>codeQs: Hodnota slavu</translation></message>
<message><source>Mostly the slave's travel in Um.</source><translation>Většinou dráha slavu v Um.</translation></message>
<message><source>codeQma: Second master value</source><translation>codeQma: Druhá hodnota masteru</translation></message>
<message><source>In an arc and a 190 the device writes it.</source><translation>V oblouku a v kódu 190 ji zapisuje zařízení.</translation></message>
<message><source>codeQsa: Second slave value</source><translation>codeQsa: Druhá hodnota slavu</translation></message>
<message><source>Mostly the slave's travel on a ramp, in counts.</source><translation>Většinou dráha slavu na rampě, v impulzech.</translation></message>
<message><source>codeM: User code</source><translation>codeM: Uživatelský kód</translation></message>
<message><source>Shown in codeMex while the sector runs.</source><translation>Zobrazuje se v codeMex, dokud sektor běží.</translation></message>
<message><source>Any error</source><translation>Jakákoli chyba</translation></message>
<message><source>Current</source><translation>Proud</translation></message>
<message><source>Voltage</source><translation>Napětí</translation></message>
<message><source>Temperature</source><translation>Teplota</translation></message>
<message><source>Communication</source><translation>Komunikace</translation></message>
<message><source>Device profile</source><translation>Profil zařízení</translation></message>
<message><source>Manufacturer</source><translation>Výrobce</translation></message>
<message><source>At SYNC, after a change</source><translation>Při SYNC, po změně</translation></message>
<message><source>At every SYNC</source><translation>Při každém SYNC</translation></message>
<message><source>On request, sampled at SYNC</source><translation>Na žádost, vzorkováno při SYNC</translation></message>
<message><source>On request</source><translation>Na žádost</translation></message>
<message><source>On an event of the manufacturer's</source><translation>Při události určené výrobcem</translation></message>
<message><source>On an event of the profile's</source><translation>Při události určené profilem</translation></message>
<message><source>Go to Pre-operational</source><translation>Přejít do Pre-operational</translation></message>
<message><source>Keep the state</source><translation>Zachovat stav</translation></message>
<message><source>Go to Stopped</source><translation>Přejít do Stopped</translation></message>
<message><source>Free run</source><translation>Volný běh</translation></message>
<message><source>With the frame</source><translation>S rámcem</translation></message>
<message><source>With SYNC0</source><translation>Se SYNC0</translation></message>
<message><source>With SYNC1</source><translation>Se SYNC1</translation></message>
<message><source>Device type</source><translation>Typ zařízení</translation></message>
<message><source>Identity</source><translation>Identita</translation></message>
<message><source>The low 16 bits are the device profile: 0x0192 is 402, a drive.</source><translation>Dolních 16 bitů je profil zařízení: 0x0192 je 402, pohon.</translation></message>
<message><source>Error register</source><translation>Registr chyb</translation></message>
<message><source>The classes of the errors that are present now.</source><translation>Třídy právě aktivních chyb.</translation></message>
<message><source>Manufacturer's status</source><translation>Stav podle výrobce</translation></message>
<message><source>The device's manual explains its bits.</source><translation>Jeho bity vysvětluje manuál zařízení.</translation></message>
<message><source>Device name</source><translation>Název zařízení</translation></message>
<message><source>Hardware version</source><translation>Verze hardwaru</translation></message>
<message><source>Software version</source><translation>Verze softwaru</translation></message>
<message><source>Vendor id</source><translation>ID výrobce</translation></message>
<message><source>The manufacturer's number.</source><translation>Číslo výrobce.</translation></message>
<message><source>Product code</source><translation>Kód produktu</translation></message>
<message><source>The manufacturer's number for this model.</source><translation>Číslo, kterým výrobce označuje tento model.</translation></message>
<message><source>Revision</source><translation>Revize</translation></message>
<message><source>Devices with the same high 16 bits behave alike on the bus.</source><translation>Zařízení se stejnými horními 16 bity se na sběrnici chovají stejně.</translation></message>
<message><source>Serial number</source><translation>Sériové číslo</translation></message>
<message><source>Errors in the history</source><translation>Počet chyb v historii</translation></message>
<message><source>Error history</source><translation>Historie chyb</translation></message>
<message><source>Write 0 to empty the history.</source><translation>Zápisem 0 historii vymažete.</translation></message>
<message><source>Error {s}</source><translation>Chyba {s}</translation></message>
<message><source>Error 1 is the newest. The low 16 bits are its code, and the rest is the manufacturer's. An entry beyond the count may not be readable.</source><translation>Chyba 1 je nejnovější. Dolních 16 bitů je její kód, zbytek určuje výrobce. Položku nad uvedený počet nemusí jít přečíst.</translation></message>
<message><source>Store all parameters</source><translation>Uložit všechny parametry</translation></message>
<message><source>Storage</source><translation>Ukládání</translation></message>
<message><source>Writing 0x65766173, the letters of "save", copies the settings to EEPROM.</source><translation>Zápis 0x65766173, písmen slova „save“, zkopíruje nastavení do EEPROM.</translation></message>
<message><source>Store group {s}</source><translation>Uložit skupinu {s}</translation></message>
<message><source>Writing 0x65766173 stores a part of the settings: 2 is communication and 3 the application.</source><translation>Zápis 0x65766173 uloží část nastavení: 2 je komunikace a 3 aplikace.</translation></message>
<message><source>Restore all defaults</source><translation>Obnovit všechny výchozí hodnoty</translation></message>
<message><source>Writing 0x64616F6C, the letters of "load", brings the factory's settings back at the next restart. Make a backup first.</source><translation>Zápis 0x64616F6C, písmen slova „load“, obnoví při příštím restartu tovární nastavení. Nejprve vytvořte zálohu.</translation></message>
<message><source>Restore the defaults of group {s}</source><translation>Obnovit výchozí hodnoty skupiny {s}</translation></message>
<message><source>Writing 0x64616F6C brings back a part of the factory's settings at the next restart.</source><translation>Zápis 0x64616F6C obnoví při příštím restartu část továrních nastavení.</translation></message>
<message><source>Date of the configuration</source><translation>Datum konfigurace</translation></message>
<message><source>Days since 1 January 1984. A master notes it here, and the device may clear it when a setting changes.</source><translation>Dny od 1. ledna 1984. Zapisuje je sem master a zařízení je může při změně nastavení vymazat.</translation></message>
<message><source>Time of the configuration</source><translation>Čas konfigurace</translation></message>
<message><source>Since midnight.</source><translation>Od půlnoci.</translation></message>
<message><source>Program {s}</source><translation>Program {s}</translation></message>
<message><source>Firmware is written here.</source><translation>Sem se zapisuje firmware.</translation></message>
<message><source>Control of program {s}</source><translation>Řízení programu {s}</translation></message>
<message><source>0 stops the program, 1 starts it, 2 resets it and 3 erases it.</source><translation>0 program zastaví, 1 spustí, 2 resetuje a 3 vymaže.</translation></message>
<message><source>COB-ID of SYNC</source><translation>COB-ID zprávy SYNC</translation></message>
<message><source>Network</source><translation>Síť</translation></message>
<message><source>The identifier of SYNC. With bit 30 set, this device sends it.</source><translation>Identifikátor SYNC. S nastaveným bitem 30 jej vysílá toto zařízení.</translation></message>
<message><source>Communication cycle</source><translation>Komunikační cyklus</translation></message>
<message><source>The time between two SYNCs, or 0 for none.</source><translation>Doba mezi dvěma SYNC, nebo 0 pro žádný.</translation></message>
<message><source>Synchronous window</source><translation>Synchronní okno</translation></message>
<message><source>How long after SYNC a synchronous PDO still counts. 0 sets no limit.</source><translation>Jak dlouho po SYNC synchronní PDO ještě platí. 0 je bez omezení.</translation></message>
<message><source>Guard time</source><translation>Doba hlídání</translation></message>
<message><source>How often the master polls this node. 0 turns node guarding off.</source><translation>Jak často se master dotazuje tohoto uzlu. 0 vypíná node guarding.</translation></message>
<message><source>Life time factor</source><translation>Faktor životnosti</translation></message>
<message><source>How many guard times may pass without a poll.</source><translation>Kolik dob hlídání smí uplynout bez dotazu.</translation></message>
<message><source>COB-ID of TIME</source><translation>COB-ID zprávy TIME</translation></message>
<message><source>Bit 31 makes the device listen to the time stamp, and bit 30 send it.</source><translation>S bitem 31 zařízení časovou značku přijímá, s bitem 30 ji vysílá.</translation></message>
<message><source>Time stamp</source><translation>Časová značka</translation></message>
<message><source>The device's fine clock.</source><translation>Jemné hodiny zařízení.</translation></message>
<message><source>COB-ID of EMCY</source><translation>COB-ID zprávy EMCY</translation></message>
<message><source>The identifier of its error messages. Bit 31 turns them off.</source><translation>Identifikátor jeho chybových zpráv. Bit 31 je vypíná.</translation></message>
<message><source>Inhibit time of EMCY</source><translation>Doba blokování EMCY</translation></message>
<message><source>The shortest gap between two error messages.</source><translation>Nejkratší mezera mezi dvěma chybovými zprávami.</translation></message>
<message><source>Watched heartbeat {s}</source><translation>Hlídaný heartbeat {s}</translation></message>
<message><source>Bits 16 to 23 are the node that it watches, and the low 16 bits the timeout in ms. 0 watches none.</source><translation>Bity 16 až 23 jsou hlídaný uzel, dolních 16 bitů časový limit v ms. 0 nehlídá žádný.</translation></message>
<message><source>Heartbeat period</source><translation>Perioda heartbeatu</translation></message>
<message><source>How often the device reports its NMT state. 0 turns that off.</source><translation>Jak často zařízení hlásí svůj stav NMT. 0 hlášení vypíná.</translation></message>
<message><source>Highest count of SYNC</source><translation>Nejvyšší hodnota čítače SYNC</translation></message>
<message><source>0 for a SYNC without a counter.</source><translation>0 pro SYNC bez čítače.</translation></message>
<message><source>After a communication error</source><translation>Po chybě komunikace</translation></message>
<message><source>The NMT state that it takes when a heartbeat or the bus is lost.</source><translation>Stav NMT, do kterého přejde při ztrátě heartbeatu nebo sběrnice.</translation></message>
<message><source>After an error of class {s}</source><translation>Po chybě třídy {s}</translation></message>
<message><source>The NMT state that it takes.</source><translation>Stav NMT, do kterého přejde.</translation></message>
<message><source>SDO server {i}: COB-ID of requests</source><translation>Server SDO {i}: COB-ID požadavků</translation></message>
<message><source>SDO server {i}: COB-ID of replies</source><translation>Server SDO {i}: COB-ID odpovědí</translation></message>
<message><source>SDO server {i}: client's node</source><translation>Server SDO {i}: uzel klienta</translation></message>
<message><source>NMT start-up</source><translation>Spouštění NMT</translation></message>
<message><source>Decides whether the device goes to Operational by itself, and whether it starts other nodes.</source><translation>Určuje, zda zařízení samo přejde do Operational a zda spouští ostatní uzly.</translation></message>
<message><source>RPDO {i}: COB-ID</source><translation>RPDO {i}: COB-ID</translation></message>
<message><source>Receive PDOs</source><translation>Přijímaná PDO</translation></message>
<message><source>The identifier that it listens to. Bit 31 turns the PDO off.</source><translation>Identifikátor, který přijímá. Bit 31 PDO vypíná.</translation></message>
<message><source>RPDO {i}: transmission</source><translation>RPDO {i}: přenos</translation></message>
<message><source>From 0 to 240 the data takes effect at the next SYNC; with 254 and 255, at once.</source><translation>Od 0 do 240 se data uplatní při příštím SYNC; s 254 a 255 ihned.</translation></message>
<message><source>RPDO {i}: inhibit time</source><translation>RPDO {i}: doba blokování</translation></message>
<message><source>RPDO {i}: timeout</source><translation>RPDO {i}: časový limit</translation></message>
<message><source>The longest gap that the device accepts between two of these PDOs. 0 sets no limit.</source><translation>Nejdelší mezera mezi dvěma těmito PDO, kterou zařízení připustí. 0 je bez omezení.</translation></message>
<message><source>RPDO {i}: mapped objects</source><translation>RPDO {i}: mapované objekty</translation></message>
<message><source>It must be 0 while an entry is changed.</source><translation>Během změny položky musí být 0.</translation></message>
<message><source>RPDO {i}: entry {s}</source><translation>RPDO {i}: položka {s}</translation></message>
<message><source>From the top: 16 bits of index, 8 of sub-index, and 8 for the length in bits.</source><translation>Shora: 16 bitů indexu, 8 subindexu a 8 pro délku v bitech.</translation></message>
<message><source>TPDO {i}: COB-ID</source><translation>TPDO {i}: COB-ID</translation></message>
<message><source>Transmit PDOs</source><translation>Vysílaná PDO</translation></message>
<message><source>The identifier that it is sent with. Bit 31 turns the PDO off.</source><translation>Identifikátor, se kterým se vysílá. Bit 31 PDO vypíná.</translation></message>
<message><source>TPDO {i}: transmission</source><translation>TPDO {i}: přenos</translation></message>
<message><source>A number from 1 to 240 sends it once in that many SYNCs.</source><translation>Číslo od 1 do 240 je vyšle jednou za tolik SYNC.</translation></message>
<message><source>TPDO {i}: inhibit time</source><translation>TPDO {i}: doba blokování</translation></message>
<message><source>The shortest gap between two of these PDOs.</source><translation>Nejkratší mezera mezi dvěma těmito PDO.</translation></message>
<message><source>TPDO {i}: event timer</source><translation>TPDO {i}: časovač události</translation></message>
<message><source>An event-driven PDO is also sent this often. 0 turns that off.</source><translation>PDO řízené událostí se vysílá také s touto periodou. 0 to vypíná.</translation></message>
<message><source>TPDO {i}: first SYNC</source><translation>TPDO {i}: první SYNC</translation></message>
<message><source>The count of SYNC at which it is first sent.</source><translation>Hodnota čítače SYNC, při které se vyšle poprvé.</translation></message>
<message><source>TPDO {i}: mapped objects</source><translation>TPDO {i}: mapované objekty</translation></message>
<message><source>TPDO {i}: entry {s}</source><translation>TPDO {i}: položka {s}</translation></message>
<message><source>Assigned output PDOs</source><translation>Přiřazená výstupní PDO</translation></message>
<message><source>Sync managers</source><translation>Sync managery</translation></message>
<message><source>It must be 0 while an assignment is changed, which needs PRE-OP.</source><translation>Během změny přiřazení musí být 0; změna vyžaduje PRE-OP.</translation></message>
<message><source>Output PDO {s}</source><translation>Výstupní PDO {s}</translation></message>
<message><source>The index of a mapping that the master's outputs follow.</source><translation>Index mapování, kterým se řídí výstupy masteru.</translation></message>
<message><source>Assigned input PDOs</source><translation>Přiřazená vstupní PDO</translation></message>
<message><source>Input PDO {s}</source><translation>Vstupní PDO {s}</translation></message>
<message><source>The index of a mapping that the master's inputs follow.</source><translation>Index mapování, kterým se řídí vstupy masteru.</translation></message>
<message><source>Outputs: synchronisation</source><translation>Výstupy: synchronizace</translation></message>
<message><source>What makes the slave take over new outputs.</source><translation>Na jaký podnět slave převezme nové výstupy.</translation></message>
<message><source>Outputs: cycle time</source><translation>Výstupy: doba cyklu</translation></message>
<message><source>Inputs: synchronisation</source><translation>Vstupy: synchronizace</translation></message>
<message><source>What makes the slave sample its inputs.</source><translation>Na jaký podnět slave vzorkuje své vstupy.</translation></message>
<message><source>Inputs: cycle time</source><translation>Vstupy: doba cyklu</translation></message>
<message><source>Switch on</source><translation>Zapnout</translation></message>
<message><source>Enable voltage</source><translation>Povolit napětí</translation></message>
<message><source>No quick stop</source><translation>Bez rychlého zastavení</translation></message>
<message><source>Clearing it starts a quick stop.</source><translation>Jeho vynulování spustí rychlé zastavení.</translation></message>
<message><source>Enable operation</source><translation>Povolit provoz</translation></message>
<message><source>New set-point or start</source><translation>Nová žádaná hodnota nebo start</translation></message>
<message><source>Its rising edge starts a move in profile position, and homing in homing mode.</source><translation>Jeho náběžná hrana spustí v profilovém polohovém režimu pohyb a v režimu referování referování.</translation></message>
<message><source>Change at once</source><translation>Změnit ihned</translation></message>
<message><source>Relative</source><translation>Relativně</translation></message>
<message><source>Fault reset</source><translation>Reset poruchy</translation></message>
<message><source>It acts on its rising edge.</source><translation>Působí náběžnou hranou.</translation></message>
<message><source>Halt</source><translation>Zastavit</translation></message>
<message><source>Blend moves</source><translation>Navazovat pohyby</translation></message>
<message><source>Ready to switch on</source><translation>Připraven k zapnutí</translation></message>
<message><source>Switched on</source><translation>Zapnut</translation></message>
<message><source>Operation enabled</source><translation>Provoz povolen</translation></message>
<message><source>Fault</source><translation>Porucha</translation></message>
<message><source>Voltage enabled</source><translation>Napětí povoleno</translation></message>
<message><source>It is clear during a quick stop.</source><translation>Během rychlého zastavení je nulový.</translation></message>
</context>
</TS>
