/** A cloth of masses and springs: arithmetic on the double fields of small objects. */
public class Springs {
    static final int SIDE = 8;
    static final double STEP = 0.002, STIFFNESS = 400, DAMPING = 0.999, GRAVITY = -9.8;

    static final class Mass {
        double x, y, z;
        double speedX, speedY, speedZ;
        double mobility;

        void push(double forceX, double forceY, double forceZ) {
            speedX += forceX * mobility;
            speedY += forceY * mobility;
            speedZ += forceZ * mobility;
        }

        void move() {
            push(0, 0, GRAVITY);
            speedX *= DAMPING;
            speedY *= DAMPING;
            speedZ *= DAMPING;
            x += speedX * STEP;
            y += speedY * STEP;
            z += speedZ * STEP;
        }
    }

    record Spring(Mass from, Mass to, double restLength) {
        void pull() {
            double alongX = to.x - from.x, alongY = to.y - from.y, alongZ = to.z - from.z;
            double length = Math.sqrt(alongX * alongX + alongY * alongY + alongZ * alongZ);
            double tension = STIFFNESS * (length - restLength) / length;
            from.push(alongX * tension, alongY * tension, alongZ * tension);
            to.push(-alongX * tension, -alongY * tension, -alongZ * tension);
        }
    }

    public static void main(String[] args) {
        Mass[] masses = new Mass[SIDE * SIDE];
        for (int number = 0; number < masses.length; number++) {
            Mass mass = masses[number] = new Mass();
            mass.x = number % SIDE;
            mass.y = number / SIDE;
            // The cloth hangs from its first row.
            mass.mobility = number < SIDE ? 0 : STEP;
        }
        Spring[] springs = new Spring[2 * SIDE * (SIDE - 1)];
        for (int row = 0, count = 0; row < SIDE; row++) {
            for (int column = 1; column < SIDE; column++) {
                int across = row * SIDE + column, down = column * SIDE + row;
                springs[count++] = new Spring(masses[across - 1], masses[across], 1);
                springs[count++] = new Spring(masses[down - SIDE], masses[down], 1);
            }
        }
        for (int round = Integer.parseInt(args[0]); round > 0; round--) {
            for (Spring spring : springs) {
                spring.pull();
            }
            for (Mass mass : masses) {
                mass.move();
            }
        }
        System.out.println(masses[masses.length - 1].z);
    }
}
