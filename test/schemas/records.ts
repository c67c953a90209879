// Real ORM records, made without a database.

import mongoose from 'mongoose';
import { DataTypes, Model, Sequelize } from 'sequelize';

export const SECRET = 'sesame';

const sequelize = new Sequelize({ dialect: 'sqlite', dialectModule: {} });

class User extends Model {
  toJSON() {
    const { hash: _, ...json } = super.toJSON();
    delete json.settings?.key;
    return json;
  }
}
User.init(
  { name: DataTypes.TEXT, hash: DataTypes.TEXT, age: DataTypes.INTEGER, settings: DataTypes.JSON },
  { sequelize, timestamps: false },
);

/** Its `toJSON` gives `{ id, name, age }`, and any `settings` without their `key`. */
export const sequelizeUser = (more) => User.build({ id: 1, name: 'Ann', age: 30, hash: SECRET, ...more });

const Account = mongoose.model(
  'Account',
  new mongoose.Schema(
    {
      name: String,
      hash: String,
      since: Date,
      friends: [mongoose.Schema.Types.ObjectId],
      scores: { type: Map, of: Number },
    },
    { toJSON: { transform: (_, { hash: __, ...json }) => json } },
  ),
);

export const ID = '0123456789abcdef01234567';

export const mongooseAccount = () =>
  new Account({ _id: ID, name: 'Ann', hash: SECRET, since: new Date(0), friends: [ID], scores: { a: 1 } });
